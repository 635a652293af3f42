package dev.bursar.invoice.api;

import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.core.api.Who.VERIFIER;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.Implied;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Personal;
import dev.bursar.core.api.Post;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.KycId.InvestorId;
import org.jspecify.annotations.Nullable;

/** Knowing a customer, as a business that sells invoices or as an investor that buys them. */
public sealed interface KycCommand extends Command {
    @Override
    KycId id();

    @Post(path = "/businesses", who = ANYONE)
    record SubmitBusinessKyc(
            @Implied(Implied.By.CALLER) BusinessId id,
            @Personal(of = "id") @OwnLimit String kycData) implements KycCommand {}

    @Post(path = "/businesses/{id}/verify", who = VERIFIER)
    record VerifyBusiness(BusinessId id) implements KycCommand {}

    @Post(path = "/businesses/{id}/reject", who = VERIFIER)
    record RejectBusiness(
            BusinessId id, @Personal(of = "id") @OwnLimit String reason) implements KycCommand {}

    @Post(path = "/businesses/{id}/revoke", who = VERIFIER)
    record RevokeBusiness(
            BusinessId id, @Personal(of = "id") @OwnLimit String reason) implements KycCommand {}

    @Post(path = "/investors", who = ANYONE)
    record SubmitInvestorKyc(
            @Implied(Implied.By.CALLER) InvestorId id,
            @Personal(of = "id") @OwnLimit String kycData) implements KycCommand {}

    @Post(path = "/investors/{id}/verify", who = VERIFIER)
    record VerifyInvestor(
            InvestorId id, Amount baseLimit, @Default("30") long baseRisk) implements KycCommand {}

    @Post(path = "/investors/{id}/reject", who = VERIFIER)
    record RejectInvestor(
            InvestorId id, @Personal(of = "id") @OwnLimit String reason) implements KycCommand {}

    @Post(path = "/investors/{id}/revoke", who = VERIFIER)
    record RevokeInvestor(
            InvestorId id, @Personal(of = "id") @OwnLimit String reason) implements KycCommand {}

    @Post(path = "/investors/{id}/set-limit", who = VERIFIER)
    record SetInvestorLimit(
            InvestorId id, Amount baseLimit, @Nullable Long baseRisk) implements KycCommand {

        public SetInvestorLimit(InvestorId id, Amount baseLimit) {
            this(id, baseLimit, null);
        }
    }
}
