package dev.bursar.invoice.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;
import org.jspecify.annotations.Nullable;

/** The position of the event that a notification tells of. Whether it exists depends on whose inbox is asked. */
public record NotificationId(String value) implements Target {
    public static NotificationId at(long position) {
        return new NotificationId(Long.toString(position));
    }

    @Override
    public String source() {
        return "/notifications/" + value;
    }

    @Override
    public @Nullable ErrorCode notFoundCode() {
        return null;
    }
}
