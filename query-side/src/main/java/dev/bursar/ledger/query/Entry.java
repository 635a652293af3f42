package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.StatementEntry;
import java.time.Instant;

/**
 * One side of a posting.
 *
 * @param place its event's position and its own place in that event, as one number
 * @param balance the account's, afterwards
 */
record Entry(
        long place, Instant time, String type, AssetId asset, Account counterparty, Amount amount, Amount balance) {
    private static final int PLACES_PER_EVENT = 1024;

    static long firstPlaceOf(long position) {
        return position * PLACES_PER_EVENT;
    }

    StatementEntry view() {
        return new StatementEntry(place / PLACES_PER_EVENT, time, type, asset, counterparty, amount, balance);
    }
}
