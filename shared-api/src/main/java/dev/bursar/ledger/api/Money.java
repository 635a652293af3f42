package dev.bursar.ledger.api;

import java.math.BigInteger;

/** An amount with its asset, as a refusal's value. It is worded as the bare minor units. */
public record Money(BigInteger minorUnits, AssetId asset) {
    @Override
    public String toString() {
        return minorUnits.toString();
    }
}
