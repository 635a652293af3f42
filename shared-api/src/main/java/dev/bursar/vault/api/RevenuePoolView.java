package dev.bursar.vault.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;

public record RevenuePoolView(RevenuePoolId id, PartyId owner, AssetId asset, Amount balance) {}
