package dev.bursar.server.journal;

import static dev.bursar.core.api.CommonError.StoreUnavailable;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.log.CloudEvents;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Mark;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryRequest;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.Asset;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.TimeSpan;
import dev.bursar.ledger.query.PeriodQueries.FindAssets;
import dev.bursar.ledger.query.PeriodQueries.FindLedgerPosition;
import dev.bursar.ledger.query.PeriodQueries.FoundAssets;
import dev.bursar.server.books.Books;
import dev.bursar.server.journal.JournalEntry.Line;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The books between two positions. Nothing up to a position ever changes, so pages that are read one after another make
 * one cut, with no transaction held open.
 */
final class JournalPeriod {
    private final Books books;
    private final EventLog log;
    private final Reader reader;
    private final TimeSpan span;
    private final long cut;
    private final Mark history;
    private final JournalDates dates;
    private final long after;
    private final long upTo;
    private final Map<AssetId, Asset> assets = new LinkedHashMap<>();

    JournalPeriod(Books books, Reader reader, TimeSpan span, @Nullable AssetId only) {
        this.books = books;
        this.reader = reader;
        this.span = span;
        log = books.log();
        cut = (Long) books.queries()
                .ask(QueryRequest.of(new FindLedgerPosition()), reader)
                .body();
        // Another node may have taken the ledger past the head that this one knows.
        requireIntact(log.freshHead() >= cut);
        history = log.mark();
        dates = new JournalDates(span.zone(), log.clockResets());
        Instant from = span.from();
        Instant to = span.to();
        upTo = to == null ? cut : Math.min(cut, log.positionAt(to));
        after = from == null ? 0 : Math.min(upTo, log.positionAt(from.minusSeconds(1)));
        ((FoundAssets) ask(new FindAssets(only, upTo))).assets().forEach(asset -> assets.put(asset.id(), asset));
    }

    /** The position up to which the log was considered. */
    long cut() {
        return cut;
    }

    /** The last position before the period. */
    long after() {
        return after;
    }

    long upTo() {
        return upTo;
    }

    Map<AssetId, Asset> assets() {
        return assets;
    }

    /** Null if the period starts with the log. */
    @Nullable
    LocalDate openingDate() {
        Instant from = span.from();
        return from == null ? null : dates.of(from);
    }

    /** That of its end, or else of the log's last event. */
    LocalDate closingDate() {
        Instant to = span.to();
        LocalDate last = to == null ? dateAt(upTo) : dates.of(to);
        LocalDate opening = openingDate();
        return opening != null && opening.isAfter(last) ? opening : last;
    }

    LocalDate dateOf(LoggedEvent event) {
        return dates.of(event.stamp());
    }

    LocalDate dateAt(long position) {
        return dateOf(CloudEvents.read(
                log.lines(List.of(position)).get(0).bytes(), books.catalog().events()));
    }

    long lastPositionOf(LocalDate date) {
        return Math.min(upTo, log.positionAt(dates.lastSecondOf(date)));
    }

    /** What the ledger counts as gained is a credit. */
    Line line(Account account, AssetId asset, BigInteger gained) {
        return new Line(
                account,
                asset,
                new BigDecimal(
                        gained.negate(), requireNonNull(assets.get(asset)).decimals()));
    }

    /** The ledger has reached the cut, so this waits for no later write. */
    Object ask(Object query) {
        return books.queries()
                .ask(new QueryRequest(query, QueryRequest.of(query).paging(), true), reader)
                .body();
    }

    /** Refuses if the pages may have come from two histories. */
    void requireIntact() {
        requireIntact(log.holds(history));
    }

    static void requireIntact(boolean intact) {
        require(intact, StoreUnavailable, "The store has just lost events. Try again shortly.");
    }
}
