package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;

/**
 * What an offering owes one holder.
 *
 * @param owed over all pending periods
 * @param amount over the ripe ones, or 0 while the holder is barred
 */
public record Claimable(
        PartyId holder, AssetId asset, Amount owed, long periodCount, Amount amount, BigInteger canonicalAmount) {}
