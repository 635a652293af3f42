package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.StatementEntry;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One side of a posting.
 *
 * @param place its event's position and its own place in that event, as one number
 * @param balance the account's, afterwards
 */
record Entry(long place, Origin origin, AssetId asset, Account counterparty, Amount amount, Amount balance) {
    /** Each posting takes two. Cursors hold places, so a change of this number would move them. */
    static final int PLACES_PER_EVENT = 2 * MovesMoney.MOST_POSTINGS;

    /** What the entries of one event share. */
    record Origin(
            Instant time,
            String type,
            String source,
            @Nullable String reference) {}

    static long firstPlaceOf(long position) {
        return position * PLACES_PER_EVENT;
    }

    static long lastPlaceOf(long position) {
        return firstPlaceOf(position + 1) - 1;
    }

    long position() {
        return place / PLACES_PER_EVENT;
    }

    Amount balanceBefore() {
        return balance.minus(amount);
    }

    StatementEntry view(boolean withBalance) {
        return new StatementEntry(
                position(),
                origin.time(),
                origin.type(),
                asset,
                counterparty,
                amount,
                withBalance ? balance : null,
                origin.source(),
                origin.reference());
    }
}
