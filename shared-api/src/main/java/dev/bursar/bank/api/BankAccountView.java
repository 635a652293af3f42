package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Where to pay. Its last four fields are null unless the reader is a treasurer or an auditor. */
public record BankAccountView(
        BankAccountId id,
        AssetId asset,
        String holderName,
        @Nullable String iban,
        @Nullable String number,
        @Nullable String bic,
        @Nullable Amount bankBalance,
        @Nullable LocalDate statementDate,
        @Nullable Long unmatchedCount,
        @Nullable Amount suspense) {}
