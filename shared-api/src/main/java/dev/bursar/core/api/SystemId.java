package dev.bursar.core.api;

import org.jspecify.annotations.Nullable;

/** The installation, as the target of {@code /v1/system} commands. */
public record SystemId(String value) implements Target {
    public static final SystemId INSTANCE = new SystemId("system");

    @Override
    public String source() {
        return "/system";
    }

    @Override
    public @Nullable ErrorCode notFoundCode() {
        return null;
    }
}
