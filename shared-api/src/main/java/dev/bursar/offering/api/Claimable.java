package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What an offering owes one holder.
 *
 * @param owed over all pending periods
 * @param amount over the ripe ones, or 0 while the holder is barred
 * @param blockedBy the code that a claim would be refused with now
 */
public record Claimable(
        PartyId holder,
        AssetId asset,
        Amount owed,
        long periodCount,
        Amount amount,
        BigInteger canonicalAmount,
        @Nullable String blockedBy) {
    public Claimable(
            PartyId holder, AssetId asset, Amount owed, long periodCount, Amount amount, BigInteger canonicalAmount) {
        this(holder, asset, owed, periodCount, amount, canonicalAmount, null);
    }
}
