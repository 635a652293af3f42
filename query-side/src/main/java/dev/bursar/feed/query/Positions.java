package dev.bursar.feed.query;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.LongFunction;

/** A set of positions, walked upwards. */
interface Positions {
    long NONE = Long.MAX_VALUE;

    /** The first after a position, or {@link #NONE}. The position asked about must never fall. */
    long nextAfter(long position);

    /** From a source that gives the next few after any position. */
    static Positions paged(LongFunction<List<Long>> nextFew) {
        Deque<Long> page = new ArrayDeque<>();
        return position -> {
            while (!page.isEmpty() && page.getFirst() <= position) {
                page.removeFirst();
            }
            if (page.isEmpty()) {
                page.addAll(nextFew.apply(position));
            }
            if (page.isEmpty()) {
                page.add(NONE);
            }
            return page.getFirst();
        };
    }

    /** A set with its positions negated, so that walking it upwards goes back in time. The source gives the last few before any position, the latest first. */
    static Positions mirrored(LongFunction<List<Long>> lastFew) {
        return paged(after ->
                lastFew.apply(-after).stream().map(position -> -position).toList());
    }

    static Positions anyOf(List<Positions> sets) {
        return position ->
                sets.stream().mapToLong(set -> set.nextAfter(position)).min().orElse(NONE);
    }

    /** Each set in turn leaps to the others' candidate, so the sparsest sets the cost. Of no sets: all positions. */
    static Positions allOf(List<Positions> sets) {
        return position -> {
            long candidate = position + 1;
            for (int agreed = 0, turn = 0; agreed < sets.size() && candidate != NONE; turn = (turn + 1) % sets.size()) {
                long next = sets.get(turn).nextAfter(candidate - 1);
                agreed = next == candidate ? agreed + 1 : 1;
                candidate = next;
            }
            return candidate;
        };
    }
}
