package dev.bursar.tipjar.api;

import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;

public record JarView(JarId id, PartyId keeper, AssetId asset, long tips) {}
