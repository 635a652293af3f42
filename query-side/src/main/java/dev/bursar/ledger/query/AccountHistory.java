package dev.bursar.ledger.query;

import dev.bursar.core.query.table.ColumnRef;
import dev.bursar.core.query.table.Select;
import dev.bursar.core.query.table.Tables;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.StatementOrder;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one account's entries in one asset, touching only the rows that hold the answer. */
record AccountHistory(Account account, AssetId asset, Tables tables) {

    /** The places from one to another, both included, and the end to read them from. */
    record Window(long first, long last, StatementOrder order) {
        static Window of(PositionSpan span, StatementOrder order, @Nullable Long cursor) {
            long first = Entry.firstPlaceOf(span.after() + 1);
            long last = Entry.lastPlaceOf(span.last());
            if (cursor == null) {
                return new Window(first, last, order);
            }
            return order == StatementOrder.asc
                    ? new Window(Math.max(first, cursor + 1), last, order)
                    : new Window(first, Math.min(last, cursor - 1), order);
        }

        Comparator<Entry> sorting() {
            Comparator<Entry> rising = Comparator.comparingLong(Entry::place);
            return order == StatementOrder.asc ? rising : rising.reversed();
        }

        boolean holds(Entry entry) {
            return first <= entry.place() && entry.place() <= last;
        }
    }

    /** At most so many, in the window's order, and only those with the reference if one is given. */
    List<Entry> entries(Window window, @Nullable String reference, int limit) {
        // The run that holds the window's last entry may end past it.
        long upto = runEndingAtOrAfter(window.last()).map(EntryRow::upto).orElse(window.last());
        Stream<EntryRow> runs = reference == null
                ? within(runs(), EntryRow::upto, window, upto).all(EntryRow::upto)
                : within(pointers(reference), ReferenceRow::upto, window, upto)
                        .all(ReferenceRow::upto)
                        .map(pointer -> tables.get(EntryRow.class, account, asset, pointer.upto()));
        return runs.flatMap(run -> run.unpacked().stream()
                        .filter(entry -> window.holds(entry)
                                && (reference == null
                                        || reference.equals(entry.origin().reference())))
                        .sorted(window.sorting())
                        .toList()
                        .stream())
                .limit(limit)
                .toList();
    }

    /** By event type, up to and with a position. */
    Turnovers turnoversAt(long position) {
        EntryRow run = runEndingAtOrAfter(Entry.firstPlaceOf(position + 1)).orElse(null);
        if (run == null) {
            BalanceRow now = tables.find(BalanceRow.class, account, asset);
            return Turnovers.unpack(now == null ? "" : now.byType());
        }
        Turnovers turnovers = Turnovers.unpack(run.byType());
        run.unpacked().stream()
                .takeWhile(entry -> entry.position() <= position)
                .forEach(entry -> turnovers.add(entry.origin().type(), entry.amount()));
        return turnovers;
    }

    private Optional<EntryRow> runEndingAtOrAfter(long place) {
        return runs().where(EntryRow::upto).isAtLeast(place).first(EntryRow::upto, 1).stream()
                .findFirst();
    }

    private Select<EntryRow> runs() {
        return tables.from(EntryRow.class)
                .where(EntryRow::account)
                .is(account)
                .where(EntryRow::asset)
                .is(asset);
    }

    private Select<ReferenceRow> pointers(String reference) {
        return tables.from(ReferenceRow.class)
                .where(ReferenceRow::account)
                .is(account)
                .where(ReferenceRow::asset)
                .is(asset)
                .where(ReferenceRow::digest)
                .is(reference.hashCode());
    }

    private static <R> Select<R> within(Select<R> rows, ColumnRef<R, Long> end, Window window, long lastEnd) {
        Select<R> kept = rows.where(end).isAtLeast(window.first()).where(end).isAtMost(lastEnd);
        return window.order() == StatementOrder.desc ? kept.descending() : kept;
    }
}
