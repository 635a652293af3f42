package dev.bursar.core.api;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The id of something that commands are sent to. */
public interface Target extends Id {
    /** The route of this thing without {@code /v1}: the source of its events, and its aggregate's identifier. */
    String source();

    /** The code for a missing one, or null where every name stands for something. */
    @Nullable
    ErrorCode notFoundCode();

    /** The target whose opening brings this one into being. */
    default Target existsWith() {
        return this;
    }

    default Refusal notFound() {
        return new Refusal(requireNonNull(notFoundCode()), "There is nothing at /v1%s. Check the id.", source(), this);
    }

    static String idIn(String source) {
        return source.substring(source.lastIndexOf('/') + 1);
    }
}
