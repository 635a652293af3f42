package dev.bursar.market.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;

/** Something that a party did in a market, or a liquidation that befell it. */
public record Activity(long position, Instant time, String type, PartyId party, AssetId asset, Amount amount) {}
