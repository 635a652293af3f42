package dev.bursar.bank.api;

import static dev.bursar.core.api.Who.TREASURER;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Implied;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Personal;
import dev.bursar.core.api.Post;
import dev.bursar.core.api.WhenHalted;
import dev.bursar.core.api.Who;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.api.PartyRelation;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Money that leaves for a party's own bank account. */
public sealed interface BankPayoutCommand extends Command {
    @Post(path = "/parties/{id}/set-payout-account", relations = PartyRelation.SELF)
    record SetPayoutAccount(
            PartyId id,
            @Personal(of = "id", alwaysSealed = true) String name,
            @Personal(of = "id", alwaysSealed = true) String iban,

            @Personal(of = "id", alwaysSealed = true) @Nullable
            String bic)
            implements BankPayoutCommand {}

    /** It repeats the IBAN, so that an account set since the treasurer looked is not confirmed unseen. */
    @Post(path = "/parties/{id}/confirm-payout-account", who = TREASURER)
    record ConfirmPayoutAccount(
            PartyId id,
            @Personal(of = "id", alwaysSealed = true) String iban) implements BankPayoutCommand {}

    @Post(path = "/payouts", who = Who.ANYONE, whenHalted = WhenHalted.EXIT)
    record RequestPayout(
            @GeneratedIfAbsent PayoutId id,
            BankAccountId bankAccount,
            Amount amount,
            @Personal(alwaysSealed = true) @Nullable String text,
            @Implied(Implied.By.ID_BEING_SENT) boolean idWasSent)
            implements BankPayoutCommand {
        public RequestPayout {
            if (!idWasSent) {
                // With its hyphens a UUID is too long for a payout's id.
                id = new PayoutId(id.value().replace("-", ""));
            }
        }
    }

    @Post(
            path = "/payouts/{id}/cancel",
            relations = BankPayoutRelation.PAYEE,
            who = TREASURER,
            whenHalted = WhenHalted.EXIT)
    record CancelPayout(PayoutId id) implements BankPayoutCommand {}

    @Post(path = "/payouts/{id}/fail", who = TREASURER)
    record FailPayout(PayoutId id, @OwnLimit String reason) implements BankPayoutCommand {}

    /** It takes the account's payouts that may leave: all, or those among {@code payouts}. */
    @Post(path = "/payment-files", who = TREASURER, result = PaymentFileResult.class)
    record CreatePaymentFile(
            @GeneratedIfAbsent PaymentFileId id,
            BankAccountId bankAccount,
            @Nullable LocalDate executionDate,
            @Nullable List<PayoutId> payouts)
            implements BankPayoutCommand {}

    /** What a bank's status report rejects, by end-to-end id and then by the message id of a whole file. */
    @Post(path = "/bank-accounts/{id}/reject-payouts", who = TREASURER, internal = true, result = RejectedPayouts.class)
    record RejectPayouts(BankAccountId id, StatusReport report) implements BankPayoutCommand {}
}
