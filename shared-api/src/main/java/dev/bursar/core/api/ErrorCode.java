package dev.bursar.core.api;

import org.jspecify.annotations.Nullable;

/** The cause of a refusal. Each product lists its own in an enum, spelled as on the wire. */
public interface ErrorCode {
    String name();

    int status();

    @Nullable
    Integer number();
}
