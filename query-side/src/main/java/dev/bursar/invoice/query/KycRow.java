package dev.bursar.invoice.query;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.invoice.api.Assessment;
import dev.bursar.invoice.api.InvestorTier;
import dev.bursar.invoice.api.KycEvent;
import dev.bursar.invoice.api.KycEvent.InvestorLimitSet;
import dev.bursar.invoice.api.KycEvent.InvestorVerified;
import dev.bursar.invoice.api.KycEvent.Rejection;
import dev.bursar.invoice.api.KycEvent.Submission;
import dev.bursar.invoice.api.KycId;
import dev.bursar.invoice.api.KycId.InvestorId;
import dev.bursar.invoice.api.KycStatus;
import dev.bursar.invoice.api.KycView;
import dev.bursar.invoice.api.RiskLevel;
import dev.bursar.invoice.api.Standing;
import dev.bursar.invoice.api.TrackRecord;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

/** A business's or an investor's record. The tier and the risk level follow from the rest, and are kept for the filters. */
@Table(
        name = "kyc",
        key = "investor, party",
        indexes = {
            "investor, position",
            "investor, status, position",
            "investor, tier, position",
            "investor, riskLevel, position"
        })
record KycRow(
        boolean investor,
        PartyId party,
        long position,
        KycStatus status,
        @Nullable InvestorTier tier,
        @Nullable RiskLevel riskLevel,
        KycView file,
        @Nullable Assessment assessment,
        TrackRecord trackRecord) {

    static KycRow of(Submission e, boolean investor, Stamp stamp) {
        return new KycRow(
                investor,
                e.party(),
                stamp.position(),
                e.status(),
                null,
                null,
                new KycView(e.party(), e.status(), e.kycData(), stamp.time(), null, null, null),
                null,
                TrackRecord.NONE);
    }

    static @Nullable KycRow find(KycId id, Tables tables) {
        return tables.find(KycRow.class, id instanceof InvestorId, id);
    }

    KycRow after(KycEvent event, Stamp stamp) {
        Assessment assessed =
                event instanceof InvestorVerified e ? new Assessment(e.baseLimit(), e.baseRisk()) : assessment;
        return with(
                fileAfter(event, stamp),
                event instanceof InvestorLimitSet e ? e.over(requireNonNull(assessed)) : assessed,
                trackRecord);
    }

    KycRow with(KycView file, @Nullable Assessment assessment, TrackRecord record) {
        Standing standing = assessment == null ? null : Standing.of(assessment, record);
        return new KycRow(
                investor,
                party,
                position,
                file.status(),
                standing == null ? null : standing.tier(),
                standing == null ? null : standing.riskLevel(),
                file,
                assessment,
                record);
    }

    private KycView fileAfter(KycEvent event, Stamp stamp) {
        if (event instanceof Submission e) {
            return new KycView(
                    file.id(), e.status(), e.kycData(), stamp.time(), file.verifiedAt(), file.verifiedBy(), null);
        } else if (event instanceof Rejection e) {
            return new KycView(
                    file.id(),
                    e.status(),
                    file.kycData(),
                    file.submittedAt(),
                    file.verifiedAt(),
                    file.verifiedBy(),
                    e.reason());
        }
        return event instanceof InvestorLimitSet
                ? file
                : new KycView(
                        file.id(),
                        event.status(),
                        file.kycData(),
                        file.submittedAt(),
                        stamp.time(),
                        stamp.caller().party(),
                        null);
    }
}
