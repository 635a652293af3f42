package dev.bursar.invoice.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.InvalidDescription;
import static dev.bursar.invoice.api.InvoiceError.KYCAlreadyVerified;

import dev.bursar.core.api.Limits;
import dev.bursar.core.command.Journal;
import dev.bursar.invoice.api.Assessment;
import dev.bursar.invoice.api.KycCommand.RejectBusiness;
import dev.bursar.invoice.api.KycCommand.RejectInvestor;
import dev.bursar.invoice.api.KycCommand.RevokeBusiness;
import dev.bursar.invoice.api.KycCommand.RevokeInvestor;
import dev.bursar.invoice.api.KycCommand.SetInvestorLimit;
import dev.bursar.invoice.api.KycCommand.SubmitBusinessKyc;
import dev.bursar.invoice.api.KycCommand.SubmitInvestorKyc;
import dev.bursar.invoice.api.KycCommand.VerifyBusiness;
import dev.bursar.invoice.api.KycCommand.VerifyInvestor;
import dev.bursar.invoice.api.KycEvent.BusinessKycSubmitted;
import dev.bursar.invoice.api.KycEvent.BusinessRejected;
import dev.bursar.invoice.api.KycEvent.BusinessRevoked;
import dev.bursar.invoice.api.KycEvent.BusinessVerified;
import dev.bursar.invoice.api.KycEvent.InvestorKycSubmitted;
import dev.bursar.invoice.api.KycEvent.InvestorLimitSet;
import dev.bursar.invoice.api.KycEvent.InvestorRejected;
import dev.bursar.invoice.api.KycEvent.InvestorRevoked;
import dev.bursar.invoice.api.KycEvent.InvestorVerified;
import dev.bursar.invoice.api.KycEvent.Rejection;
import dev.bursar.invoice.api.KycEvent.Submission;
import dev.bursar.invoice.api.KycId;
import dev.bursar.invoice.api.KycStatus;
import dev.bursar.party.api.PartyId;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

@Component
final class KycHandlers {
    private final Journal journal;
    private final Kycs kycs;

    KycHandlers(Journal journal, Kycs kycs) {
        this.journal = journal;
        this.kycs = kycs;
    }

    @CommandHandler
    void handle(SubmitBusinessKyc command) {
        submit(command.id(), new BusinessKycSubmitted(command.id().party(), command.kycData()));
    }

    @CommandHandler
    void handle(SubmitInvestorKyc command) {
        submit(command.id(), new InvestorKycSubmitted(command.id().party(), command.kycData()));
    }

    @CommandHandler
    void handle(VerifyBusiness command) {
        requireAnothers(command.id(), KycStatus.Pending);
        journal.record(command.id(), new BusinessVerified(command.id().party()));
    }

    @CommandHandler
    void handle(VerifyInvestor command) {
        requireAnothers(command.id(), KycStatus.Pending);
        command.baseLimit().requirePositive("baseLimit");
        Limits.requireWithin(command.baseRisk(), 0, 100, InvalidValue, "baseRisk");
        journal.record(
                command.id(), new InvestorVerified(command.id().party(), command.baseLimit(), command.baseRisk()));
    }

    @CommandHandler
    void handle(SetInvestorLimit command) {
        PartyId investor = command.id().party();
        requireAnothers(command.id(), KycStatus.Verified);
        command.baseLimit().requirePositive("baseLimit");
        InvestorLimitSet set = new InvestorLimitSet(investor, command.baseLimit(), command.baseRisk());
        Assessment before = kycs.assessmentOf(investor);
        Assessment after = set.over(before);
        Limits.requireWithin(after.baseRisk(), 0, 100, InvalidValue, "baseRisk");
        if (!after.equals(before)) {
            journal.record(command.id(), set);
        }
    }

    @CommandHandler
    void handle(RejectBusiness command) {
        requireAnothers(command.id(), KycStatus.Pending);
        reject(command.id(), new BusinessRejected(command.id().party(), command.reason()));
    }

    @CommandHandler
    void handle(RejectInvestor command) {
        requireAnothers(command.id(), KycStatus.Pending);
        reject(command.id(), new InvestorRejected(command.id().party(), command.reason()));
    }

    @CommandHandler
    void handle(RevokeBusiness command) {
        kycs.requireIs(command.id(), KycStatus.Verified);
        reject(command.id(), new BusinessRevoked(command.id().party(), command.reason()));
    }

    @CommandHandler
    void handle(RevokeInvestor command) {
        kycs.requireIs(command.id(), KycStatus.Verified);
        reject(command.id(), new InvestorRevoked(command.id().party(), command.reason()));
    }

    private void submit(KycId id, Submission submission) {
        Limits.requireLength(submission.kycData(), 1, 5_000, InvalidDescription, "kycData");
        kycs.requireNotPending(id);
        require(!kycs.is(id, KycStatus.Verified), KYCAlreadyVerified, "The KYC of %s is verified already.", id);
        journal.record(id, submission);
    }

    private void reject(KycId id, Rejection rejection) {
        Limits.requireLength(rejection.reason(), 1, 500, InvalidDescription, "reason");
        journal.record(id, rejection);
    }

    private void requireAnothers(KycId id, KycStatus status) {
        require(!journal.caller().is(id.party()), Unauthorized, "%s may not judge its own KYC.", id);
        kycs.requireIs(id, status);
    }
}
