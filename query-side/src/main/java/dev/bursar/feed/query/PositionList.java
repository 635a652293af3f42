package dev.bursar.feed.query;

import java.util.Arrays;

/** Ascending positions, unboxed, since a batch gathers several for each of its events. */
final class PositionList {
    private long[] positions = new long[4];
    private int size;

    /** Ignores a repeat of the last. */
    void add(long position) {
        if (size > 0 && positions[size - 1] == position) {
            return;
        }
        if (size == positions.length) {
            positions = Arrays.copyOf(positions, size * 2);
        }
        positions[size++] = position;
    }

    int size() {
        return size;
    }

    long first() {
        return positions[0];
    }

    /** At most so many, from an index on. */
    long[] run(int from, int most) {
        return Arrays.copyOfRange(positions, from, Math.min(size, from + most));
    }
}
