package dev.bursar.ledger.api;

import dev.bursar.core.api.Amount;

public record AccountBalance(Account account, String kind, AssetId asset, Amount balance) {}
