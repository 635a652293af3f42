package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Personal;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A payout, with the payee's account as it was when the payout was requested.
 *
 * @param reason why it failed or was returned
 * @param returnedAmount what came back, which the banks' charges may have lessened
 */
public record BankPayoutView(
        PayoutId id,
        PartyId party,
        BankAccountId bankAccount,
        AssetId asset,
        Amount amount,
        @Personal @Nullable String name,
        @Personal @Nullable String iban,
        @Personal @Nullable String bic,
        @Personal @Nullable String text,
        PayoutStatus status,
        @Nullable String reason,
        @Nullable PaymentFileId paymentFile,
        String endToEndId,
        @Nullable Amount returnedAmount,
        Instant requestedAt,
        @Nullable Instant sentAt,
        @Nullable Instant settledAt,
        @Nullable Instant returnedAt,
        @Nullable Instant cancelledAt,
        @Nullable Instant failedAt) {}
