package dev.bursar.invoice.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.core.api.Personal;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public sealed interface KycEvent extends Event {
    PartyId party();

    /** The record's status after the event. */
    default KycStatus status() {
        if (this instanceof Submission) {
            return KycStatus.Pending;
        }
        if (this instanceof Rejection) {
            return KycStatus.Rejected;
        }
        if (this instanceof BusinessVerified || this instanceof InvestorVerified || this instanceof InvestorLimitSet) {
            return KycStatus.Verified;
        }
        throw new IllegalStateException(getClass().getSimpleName() + " gives no status");
    }

    sealed interface Submission extends KycEvent, Opens {
        String kycData();
    }

    sealed interface Rejection extends KycEvent {
        String reason();
    }

    @EventType("business_kyc_submitted")
    record BusinessKycSubmitted(
            PartyId party, @Personal(of = "party") String kycData) implements Submission {}

    @EventType("business_verified")
    record BusinessVerified(PartyId party) implements KycEvent {}

    @EventType("business_rejected")
    record BusinessRejected(
            PartyId party, @Personal(of = "party") String reason) implements Rejection {}

    @EventType("business_revoked")
    record BusinessRevoked(
            PartyId party, @Personal(of = "party") String reason) implements Rejection {}

    @EventType("investor_kyc_submitted")
    record InvestorKycSubmitted(
            PartyId party, @Personal(of = "party") String kycData) implements Submission {}

    @EventType("investor_verified")
    record InvestorVerified(PartyId party, Amount baseLimit, long baseRisk) implements KycEvent {}

    @EventType("investor_rejected")
    record InvestorRejected(
            PartyId party, @Personal(of = "party") String reason) implements Rejection {}

    @EventType("investor_revoked")
    record InvestorRevoked(
            PartyId party, @Personal(of = "party") String reason) implements Rejection {}

    /** Without a {@code baseRisk}, that stays as it was. */
    @EventType("investor_limit_set")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record InvestorLimitSet(
            PartyId party, Amount baseLimit, @Nullable Long baseRisk) implements KycEvent {

        public InvestorLimitSet(PartyId party, Amount baseLimit) {
            this(party, baseLimit, null);
        }

        public Assessment over(Assessment before) {
            return new Assessment(baseLimit, requireNonNullElse(baseRisk, before.baseRisk()));
        }
    }
}
