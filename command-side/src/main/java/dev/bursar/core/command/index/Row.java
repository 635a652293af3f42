package dev.bursar.core.command.index;

import org.jspecify.annotations.Nullable;

/**
 * A row in memory, or the knowledge that there is none.
 *
 * @param jsonLength how much of the cache it takes up
 */
record Row(@Nullable Object value, int jsonLength) {
    static final Row ABSENT = new Row(null, 0);
}
