package dev.bursar.core.api;

/** A command with a code of its own, in place of {@code Unauthorized}, for a caller who lacks the right. */
public interface NamesItsRefusal {
    ErrorCode withoutRight();
}
