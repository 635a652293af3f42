package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Select;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import java.time.Instant;

/**
 * One side of a posting.
 *
 * @param place its event's position and its own place in that event, as one number
 * @param balance the account's, afterwards
 */
@Table(name = "account_entry", key = "account, asset, place")
record EntryRow(
        Account account,
        AssetId asset,
        long place,
        Instant time,
        String type,
        Account counterparty,
        Amount amount,
        Amount balance) {
    private static final int PLACES_PER_EVENT = 1024;

    record Entry(
            long position,
            Instant time,
            String type,
            AssetId asset,
            Account counterparty,
            Amount amount,
            Amount balance) {}

    static Select<EntryRow> of(Account account, AssetId asset, Tables tables) {
        return tables.from(EntryRow.class).where("account", account).where("asset", asset);
    }

    static long firstPlaceOf(long position) {
        return position * PLACES_PER_EVENT;
    }

    Entry view() {
        return new Entry(place / PLACES_PER_EVENT, time, type, asset, counterparty, amount, balance);
    }
}
