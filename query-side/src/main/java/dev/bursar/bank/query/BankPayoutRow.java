package dev.bursar.bank.query;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankPayoutView;
import dev.bursar.bank.api.PaymentFileId;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Table(
        name = "bank_payout",
        key = "id",
        indexes = {
            "position",
            "status, position",
            "party, position",
            "party, inTransit, position",
            "bankAccount, position",
            "bankAccount, status, position",
            "paymentFile, position"
        })
record BankPayoutRow(
        PayoutId id,
        long position,
        PartyId party,
        BankAccountId bankAccount,
        Amount amount,
        PayoutStatus status,
        boolean inTransit,
        @Nullable PaymentFileId paymentFile,
        BankPayoutView payout) {

    static BankPayoutRow of(BankPayoutView payout, long position) {
        boolean inTransit = payout.status() == PayoutStatus.Requested || payout.status() == PayoutStatus.Sent;
        return new BankPayoutRow(
                payout.id(),
                position,
                payout.party(),
                payout.bankAccount(),
                payout.amount(),
                payout.status(),
                inTransit,
                payout.paymentFile(),
                payout);
    }

    BankPayoutRow sent(PaymentFileId file, Instant time) {
        return after(PayoutStatus.Sent, time, file, null, null);
    }

    BankPayoutRow ended(PayoutStatus next, Instant time, @Nullable String reason) {
        return after(next, time, paymentFile, reason, null);
    }

    BankPayoutRow returned(Instant time, @Nullable String reason, Amount returned) {
        return after(PayoutStatus.Returned, time, paymentFile, reason, returned);
    }

    private BankPayoutRow after(
            PayoutStatus next,
            Instant time,
            @Nullable PaymentFileId file,
            @Nullable String reason,
            @Nullable Amount returned) {
        return of(
                new BankPayoutView(
                        id,
                        party,
                        bankAccount,
                        payout.asset(),
                        amount,
                        payout.name(),
                        payout.iban(),
                        payout.bic(),
                        payout.text(),
                        next,
                        reason,
                        file,
                        payout.endToEndId(),
                        returned,
                        payout.requestedAt(),
                        next == PayoutStatus.Sent ? time : payout.sentAt(),
                        next == PayoutStatus.Settled ? time : payout.settledAt(),
                        next == PayoutStatus.Returned ? time : null,
                        next == PayoutStatus.Cancelled ? time : null,
                        next == PayoutStatus.Failed ? time : null),
                position);
    }
}
