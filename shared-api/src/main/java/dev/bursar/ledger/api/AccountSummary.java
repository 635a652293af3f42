package dev.bursar.ledger.api;

import dev.bursar.core.api.Amount;
import java.math.BigInteger;
import java.util.List;

/** What an account held at each end of a span, and what moved between them. A turnover may pass the largest amount. */
public record AccountSummary(
        Account account,
        AssetId asset,
        Amount opening,
        BigInteger moneyIn,
        BigInteger moneyOut,
        Amount closing,
        List<TypeMovement> byType) {
    public record TypeMovement(String type, BigInteger moneyIn, BigInteger moneyOut) {}
}
