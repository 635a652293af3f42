package dev.bursar.invoice.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.BusinessNotVerified;
import static dev.bursar.invoice.api.InvoiceError.InvalidKYCStatus;
import static dev.bursar.invoice.api.InvoiceError.InvestorNotVerified;
import static dev.bursar.invoice.api.InvoiceError.KYCAlreadyPending;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Stamp;
import dev.bursar.invoice.api.Assessment;
import dev.bursar.invoice.api.KycEvent;
import dev.bursar.invoice.api.KycEvent.InvestorLimitSet;
import dev.bursar.invoice.api.KycEvent.InvestorVerified;
import dev.bursar.invoice.api.KycId;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.KycStatus;
import dev.bursar.party.api.PartyId;
import org.springframework.stereotype.Component;

/** Where each business's and investor's KYC stands. */
@Component
final class Kycs implements Indexer {
    private final Index<KycStatus> statuses;
    private final Index<Assessment> assessments;

    Kycs(Indexes indexes) {
        statuses = indexes.index("kyc", KycStatus.class);
        assessments = indexes.index("kyc-assessment", Assessment.class);
    }

    boolean is(KycId id, KycStatus status) {
        return statuses.find(Key.of(id.source())) == status;
    }

    Assessment assessmentOf(PartyId investor) {
        return assessments.get(Key.of(investor));
    }

    void requireIs(KycId id, KycStatus needed) {
        KycStatus status = statuses.get(Key.of(id.source()));
        require(status == needed, InvalidKYCStatus, "The KYC of %s is %s, and this needs it %s.", id, status, needed);
    }

    void requireNotPending(KycId id) {
        require(!is(id, KycStatus.Pending), KYCAlreadyPending, "The KYC of %s is waiting for a verifier.", id);
    }

    void requireVerified(KycId id) {
        require(
                is(id, KycStatus.Verified),
                id instanceof BusinessId ? BusinessNotVerified : InvestorNotVerified,
                "There is no verified KYC record at /v1%s.",
                id.source());
    }

    /** Verified, telling one that is only waiting apart from the rest. */
    void requireCleared(KycId id) {
        requireNotPending(id);
        requireVerified(id);
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof KycEvent e) {
            statuses.put(Key.of(stamp.source()), e.status());
        }
        if (event instanceof InvestorVerified e) {
            assessments.put(Key.of(e.party()), new Assessment(e.baseLimit(), e.baseRisk()));
        } else if (event instanceof InvestorLimitSet e) {
            assessments.update(Key.of(e.party()), e::over);
        }
    }
}
