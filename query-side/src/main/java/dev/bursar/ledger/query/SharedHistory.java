package dev.bursar.ledger.query;

import dev.bursar.feed.query.ReadableEvents;
import dev.bursar.ledger.api.StatementOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A shared account's entries as one of its parties sees them: only those of the events that it may read. */
record SharedHistory(AccountHistory history, Supplier<ReadableEvents> readable) {
    private static final int ENTRIES_PER_FETCH = 256;

    /** An account with more is taken to hide some, so that the question has a bounded cost. */
    private static final int ENTRIES_JUDGED = 10_000;

    boolean hidesAny() {
        ReadableEvents events = readable.get();
        List<Entry> some = List.of();
        for (int judged = 0;
                judged == 0 || (some.size() == ENTRIES_PER_FETCH && judged < ENTRIES_JUDGED);
                judged += ENTRIES_PER_FETCH) {
            some = rising(some.isEmpty() ? 0 : some.get(some.size() - 1).place() + 1, Long.MAX_VALUE, null);
            if (some.stream().anyMatch(entry -> events.firstFrom(entry.position()) != entry.position())) {
                return true;
            }
        }
        return some.size() == ENTRIES_PER_FETCH;
    }

    /** The entries and the readable events leap to each other, so the fewer set the cost. Readable events only come in rising order. */
    List<Entry> entries(AccountHistory.Window window, @Nullable String reference, int limit) {
        ReadableEvents events = readable.get();
        Deque<Entry> kept = new ArrayDeque<>();
        long place = window.first();
        while (kept.size() < limit || window.order() == StatementOrder.desc) {
            long position = events.firstFrom(place / Entry.PLACES_PER_EVENT);
            List<Entry> some = position == ReadableEvents.NONE
                    ? List.of()
                    : rising(Math.max(place, Entry.firstPlaceOf(position)), window.last(), reference);
            if (some.isEmpty()) {
                break;
            }
            some.stream()
                    .filter(entry -> events.firstFrom(entry.position()) == entry.position())
                    .forEach(kept::add);
            while (window.order() == StatementOrder.desc && kept.size() > limit) {
                kept.removeFirst();
            }
            place = some.get(some.size() - 1).place() + 1;
        }
        return kept.stream().sorted(window.sorting()).limit(limit).toList();
    }

    private List<Entry> rising(long first, long last, @Nullable String reference) {
        return history.entries(
                new AccountHistory.Window(first, last, StatementOrder.asc), reference, ENTRIES_PER_FETCH);
    }
}
