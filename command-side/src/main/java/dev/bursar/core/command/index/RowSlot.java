package dev.bursar.core.command.index;

import org.jspecify.annotations.Nullable;

/** What the current group knows of one row. */
final class RowSlot {
    final Index<?> index;
    final String rowKey;

    /** As the store has it, or null while that is not known. */
    @Nullable
    Row stored;

    /** As the group has changed it, or null if it has not. */
    @Nullable
    Row staged;

    RowSlot(Index<?> index, String rowKey, @Nullable Row stored) {
        this.index = index;
        this.rowKey = rowKey;
        this.stored = stored;
    }

    /** Null if the store must be asked. */
    @Nullable
    Row row() {
        return staged != null ? staged : stored;
    }

    boolean isKnownToBeUnstored() {
        return stored != null && stored.value() == null;
    }
}
