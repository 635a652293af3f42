package dev.bursar.ledger.api;

import dev.bursar.core.api.Amount;
import dev.bursar.party.api.PartyId;

public record Debt(PartyId party, AssetId asset, Amount amount) {}
