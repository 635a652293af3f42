package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.projection.Checkpoint;
import dev.bursar.core.query.table.Rows;
import dev.bursar.governance.api.ClockEvent.ClockReset;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.ChangesShortfall;
import dev.bursar.ledger.api.LedgerEvent.AssetRegistered;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(LedgerReadModel.NAME)
@Selective // All that moves money is handled as one kind.
final class LedgerProjection {
    private record Holding(Account account, AssetId asset) {}

    private record Unstored(BalanceRow before, List<Entry> entries) {
        Amount balance() {
            return entries.isEmpty()
                    ? before.balance()
                    : entries.get(entries.size() - 1).balance();
        }
    }

    private static final int REMEMBERED_ASSETS = 1_000;

    private final Rows rows;

    /** The entries of this batch that are not yet in a row. */
    private final Map<Holding, Unstored> runs = new HashMap<>();

    private final Map<AssetId, RunningBooks> books = new HashMap<>();

    LedgerProjection(Rows rows) {
        this.rows = rows;
        rows.onForget(EntryRow.class, runs::clear);
        rows.onForget(BooksRow.class, books::clear);
    }

    @EventHandler
    void on(AssetRegistered event, Stamp stamp) {
        rows.append(new AssetRow(event.id(), stamp.position(), event.decimals()));
    }

    @EventHandler
    void on(ChangesShortfall event, Stamp stamp) {
        rows.put(new ShortfallRow(event.account(), event.asset(), event.shortfall()));
        post(event, stamp);
    }

    @EventHandler
    void post(MovesMoney event, Stamp stamp) {

        var origin = new Entry.Origin(
                stamp.time(), EventCatalog.typeOf(event.getClass()).value(), stamp.source(), EntryReference.of(event));
        long place = Entry.firstPlaceOf(stamp.position());
        for (Posting posting : event.postings()) {
            enter(
                    posting.from(),
                    posting.to(),
                    posting.asset(),
                    posting.amount().negate(),
                    place++,
                    origin);
            enter(posting.to(), posting.from(), posting.asset(), posting.amount(), place++, origin);
        }
    }

    /** Events on either side of a reset may be stamped with one second, and yet count as made in two. */
    @EventHandler
    void on(ClockReset event) {
        books.values().forEach(RunningBooks::write);
    }

    @EventHandler
    void on(Checkpoint end) {
        runs.values().forEach(this::store);
        runs.clear();
        books.values().forEach(RunningBooks::write);
        if (books.size() > REMEMBERED_ASSETS) {
            books.clear();
        }
    }

    private void store(Unstored unstored) {
        BalanceRow balance = unstored.before();
        List<Entry> entries = unstored.entries();
        for (int from = 0; from < entries.size(); from += EntryRow.MOST_ENTRIES) {
            List<Entry> run = entries.subList(from, Math.min(entries.size(), from + EntryRow.MOST_ENTRIES));
            EntryRow row = EntryRow.of(balance, run);
            rows.append(row);
            ReferenceRow.of(row, run).forEach(rows::append);
            balance = balance.after(run);
        }
        rows.put(balance);
    }

    private void enter(
            Account account, Account counterparty, AssetId asset, Amount amount, long place, Entry.Origin origin) {
        Unstored run = runs.computeIfAbsent(new Holding(account, asset), first -> {
            BalanceRow stored = rows.find(BalanceRow.class, account, asset);
            return new Unstored(
                    stored == null ? BalanceRow.opening(account, asset, place / Entry.PLACES_PER_EVENT) : stored,
                    new ArrayList<>());
        });
        Entry entry = new Entry(
                place, origin, asset, counterparty, amount, run.balance().plus(amount));
        run.entries().add(entry);
        books.computeIfAbsent(asset, first -> new RunningBooks(asset, rows)).enter(account, entry);
    }
}
