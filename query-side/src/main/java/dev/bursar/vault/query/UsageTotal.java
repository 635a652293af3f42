package dev.bursar.vault.query;

import dev.bursar.core.api.Amount;
import java.math.BigInteger;

/** Calls and their cost, net of refunds. No range bounds either over a vault's whole life. */
record UsageTotal(BigInteger calls, BigInteger amount) {
    static final UsageTotal NONE = new UsageTotal(BigInteger.ZERO, BigInteger.ZERO);

    static UsageTotal of(long calls, Amount amount) {
        return new UsageTotal(BigInteger.valueOf(calls), amount.value());
    }

    UsageTotal plus(UsageTotal other) {
        return new UsageTotal(calls.add(other.calls), amount.add(other.amount));
    }

    UsageTotal minus(UsageTotal other) {
        return new UsageTotal(calls.subtract(other.calls), amount.subtract(other.amount));
    }
}
