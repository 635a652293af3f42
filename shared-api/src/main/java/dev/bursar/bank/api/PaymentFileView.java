package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import java.time.Instant;
import java.time.LocalDate;

public record PaymentFileView(
        PaymentFileId id,
        BankAccountId bankAccount,
        AssetId asset,
        LocalDate executionDate,
        long count,
        Amount total,
        String messageId,
        Instant createdAt) {}
