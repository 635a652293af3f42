package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.projection.Checkpoint;
import dev.bursar.core.query.table.Rows;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.ChangesShortfall;
import dev.bursar.ledger.api.LedgerEvent.AssetRegistered;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import java.time.Instant;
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

    private final Rows rows;

    /** The entries of this batch that are not yet in a row. */
    private final Map<Holding, List<Entry>> runs = new HashMap<>();

    LedgerProjection(Rows rows) {
        this.rows = rows;
        rows.onForget(EntryRow.class, runs::clear);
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
        String type = EventCatalog.typeOf(event.getClass()).value();
        long place = Entry.firstPlaceOf(stamp.position());
        for (Posting posting : event.postings()) {
            enter(
                    posting.from(),
                    posting.to(),
                    posting.asset(),
                    posting.amount().negate(),
                    place++,
                    stamp.time(),
                    type);
            enter(posting.to(), posting.from(), posting.asset(), posting.amount(), place++, stamp.time(), type);
        }
    }

    @EventHandler
    void on(Checkpoint end) {
        runs.forEach(this::store);
        runs.clear();
    }

    private void store(Holding holding, List<Entry> run) {
        rows.put(new BalanceRow(
                holding.account(), holding.asset(), run.get(run.size() - 1).balance()));
        for (int from = 0; from < run.size(); from += EntryRow.MOST_ENTRIES) {
            rows.append(EntryRow.of(
                    holding.account(), run.subList(from, Math.min(run.size(), from + EntryRow.MOST_ENTRIES))));
        }
    }

    private void enter(
            Account account,
            Account counterparty,
            AssetId asset,
            Amount amount,
            long place,
            Instant time,
            String type) {
        List<Entry> run = runs.computeIfAbsent(new Holding(account, asset), first -> new ArrayList<>());
        Amount before = run.isEmpty()
                ? BalanceRow.read(account, asset, rows)
                : run.get(run.size() - 1).balance();
        run.add(new Entry(place, time, type, asset, counterparty, amount, before.plus(amount)));
    }
}
