package dev.bursar.bank.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.core.api.Readers;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public interface BankPayoutQuery {
    @Get(path = "/parties/{id}/payout-account")
    record GetPayoutAccount(PartyId id) implements Query<PayoutAccountView> {}

    @Get(path = "/payouts")
    record ListBankPayouts(
            @Nullable PayoutStatus status,
            @Nullable PartyId party,
            @Nullable BankAccountId bankAccount,
            @Nullable PaymentFileId paymentFile)
            implements Query<Page<BankPayoutView>> {}

    @Get(path = "/payouts/{id}")
    record GetBankPayout(PayoutId id) implements Query<BankPayoutView> {}

    @Get(path = "/payment-files", readers = Readers.AUDITORS_AND_TREASURERS)
    record ListPaymentFiles(@Nullable BankAccountId bankAccount) implements Query<Page<PaymentFileView>> {}

    @Get(path = "/payment-files/{id}", readers = Readers.AUDITORS_AND_TREASURERS)
    record GetPaymentFile(PaymentFileId id) implements Query<PaymentFileView> {}

    /** It has no route of its own: the file's XML is written from its answer. */
    record GetPaymentOrder(PaymentFileId id) implements Query<PaymentOrder> {}
}
