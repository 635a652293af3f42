package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import java.math.BigInteger;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What stands between a bank account's last statement and the parties' balances. The sums are unsigned. */
public record BankReconciliation(
        AssetId asset,
        @Nullable Amount bankBalance,
        @Nullable LocalDate statementDate,
        BigInteger unmatchedCredits,
        BigInteger unmatchedDebits,
        @Nullable LocalDate oldestUnmatched,
        Amount payoutsInTransit) {}
