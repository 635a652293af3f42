package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.ChangesShortfall;
import dev.bursar.ledger.api.LedgerEvent.AssetRegistered;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import java.time.Instant;
import org.axonframework.eventhandling.EventHandler;

final class LedgerProjection {
    private final Rows rows;

    LedgerProjection(Rows rows) {
        this.rows = rows;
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
        long place = EntryRow.firstPlaceOf(stamp.position());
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

    private void enter(
            Account account,
            Account counterparty,
            AssetId asset,
            Amount amount,
            long place,
            Instant time,
            String type) {
        Amount balance = LedgerQueries.balance(account, asset, rows).plus(amount);
        rows.put(new BalanceRow(account, asset, balance));
        rows.append(new EntryRow(account, asset, place, time, type, counterparty, amount, balance));
    }
}
