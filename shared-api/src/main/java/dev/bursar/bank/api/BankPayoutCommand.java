package dev.bursar.bank.api;

import static dev.bursar.core.api.Who.TREASURER;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Post;

/** Money that leaves for a party's own bank account. */
public sealed interface BankPayoutCommand extends Command {
    @Post(path = "/payouts/{id}/fail", who = TREASURER)
    record FailPayout(PayoutId id, String reason) implements BankPayoutCommand {}

    /** What a bank's status report rejects, by end-to-end id and then by the message id of a whole file. */
    @Post(path = "/bank-accounts/{id}/reject-payouts", who = TREASURER, internal = true)
    record RejectPayouts(BankAccountId id, StatusReport report) implements BankPayoutCommand {}
}
