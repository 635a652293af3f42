package dev.bursar.governance.api;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;
import dev.bursar.core.api.Who;
import org.jspecify.annotations.Nullable;

/** A role. Any name is one, with no need to create it; only those in {@link Who} carry powers. */
public record RoleId(String value) implements Target {
    public static RoleId of(Who role) {
        return new RoleId(requireNonNull(role.role()));
    }

    @Override
    public String source() {
        return "/roles/" + value;
    }

    @Override
    public @Nullable ErrorCode notFoundCode() {
        return null;
    }
}
