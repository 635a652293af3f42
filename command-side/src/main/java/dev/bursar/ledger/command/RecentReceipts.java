package dev.bursar.ledger.command;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Sha256;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.ledger.api.LedgerEvent.FundsReceived;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The latest fundings with a reference. One stands until all of it is reversed. */
@Component
@Selective
final class RecentReceipts implements BookedReceipts, Indexer, LookAhead {
    private static final int MOST_KEPT = 16;
    private static final int KEY_LENGTH = 32;

    record Booking(long position, Instant time) {}

    /** Of one receipt, newest first. */
    record Bookings(List<Booking> latest) {
        static final Bookings NONE = new Bookings(List.of());

        Stream<Booking> recentAt(Instant now) {
            return latest.stream().filter(booking -> !booking.time().isBefore(now.minus(WINDOW)));
        }

        Bookings with(Booking booking) {
            return new Bookings(Stream.concat(Stream.of(booking), recentAt(booking.time()))
                    .limit(MOST_KEPT)
                    .toList());
        }
    }

    private final Journal journal;
    private final Index<Bookings> bookings;
    private final Reversals reversals;

    RecentReceipts(Indexes indexes, Journal journal, Reversals reversals) {
        this.journal = journal;
        bookings = indexes.uncachedIndex("receipt", Bookings.class);
        this.reversals = reversals;
    }

    @Override
    public boolean holds(Receipt receipt, long upTo) {
        if (receipt.reference().isBlank()) {
            return false;
        }
        List<Booking> recent = bookings.get(key(receipt), Bookings.NONE)
                .recentAt(journal.now())
                .toList();
        // A full list may have lost one that stands.
        return recent.size() == MOST_KEPT
                || recent.stream()
                        .filter(booking -> booking.position() <= upTo)
                        .anyMatch(booking ->
                                !reversals.reversedOf(booking.position()).isAtLeast(receipt.amount()));
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof Fund fund && fund.reference() != null) {
            bookings.expect(key(new Receipt(fund.id(), fund.asset(), fund.amount(), fund.reference())));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof FundsReceived e
                && e.reference() != null
                && !e.reference().isBlank()) {
            bookings.update(
                    key(new Receipt(new PartyId(stamp.sourceId()), e.asset(), e.amount(), e.reference())),
                    Bookings.NONE,
                    earlier -> earlier.with(new Booking(stamp.position(), stamp.time())));
        }
    }

    private static Key key(Receipt receipt) {
        Key whole = Key.of(
                receipt.party(),
                receipt.asset(),
                receipt.amount(),
                receipt.reference().strip());
        return Key.of(Sha256.hex(whole.text()).substring(0, KEY_LENGTH));
    }
}
