package dev.bursar.ledger.api;

import dev.bursar.core.api.Amount;

/** An amount with its asset, as a refusal's value. It is worded as the bare minor units. */
public record Money(Amount amount, AssetId asset) {
    @Override
    public String toString() {
        return amount.toString();
    }
}
