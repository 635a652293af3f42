package dev.bursar.vault.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import dev.bursar.ledger.api.AssetId;

public record SellerPriceView(Label apiId, AssetId asset, Amount price, long perCalls) {}
