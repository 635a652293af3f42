package dev.bursar.bank.api;

import dev.bursar.ledger.api.AssetId;
import java.math.BigInteger;

/** Whether everyone's money in one asset is at the bank. It is, unless the surplus is below 0. */
public record Safeguarding(
        AssetId asset,
        BigInteger atBank,
        BigInteger owedToCustomers,
        BigInteger treasury,
        BigInteger unexplained,
        BigInteger debts,
        BigInteger recordedByHand,
        BigInteger surplus) {}
