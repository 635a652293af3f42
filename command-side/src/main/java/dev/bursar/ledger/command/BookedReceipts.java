package dev.bursar.ledger.command;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Duration;

/** Knows of money that has been booked for parties, so that an import does not book it again. Beans implement it. */
public interface BookedReceipts {
    Duration WINDOW = Duration.ofDays(14);

    /** What two receipts share if they are the same. A missing reference is empty. */
    record Receipt(PartyId party, AssetId asset, Amount amount, String reference) {}

    /**
     * Whether the same was booked within the {@link #WINDOW}, and stands. It is asked on the writer's thread.
     *
     * @param upTo the last position that counts, since the receipt in question is staged already
     */
    boolean holds(Receipt receipt, long upTo);
}
