package dev.bursar.ledger.api;

import dev.bursar.core.api.Amount;

public record Shortfall(Account account, AssetId asset, Amount amount) {}
