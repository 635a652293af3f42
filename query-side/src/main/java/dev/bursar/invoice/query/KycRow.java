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
import dev.bursar.invoice.api.RiskLevel;
import dev.bursar.invoice.api.Standing;
import dev.bursar.invoice.api.TrackRecord;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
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
    record KycView(
            PartyId id,
            KycStatus status,
            String kycData,
            Instant submittedAt,
            @Nullable Instant verifiedAt,
            @Nullable PartyId verifiedBy,
            @Nullable String rejectionReason) {
        KycView after(KycEvent event, Stamp stamp) {
            if (event instanceof Submission e) {
                return new KycView(id, e.status(), e.kycData(), stamp.time(), verifiedAt, verifiedBy, null);
            } else if (event instanceof Rejection e) {
                return new KycView(id, e.status(), kycData, submittedAt, verifiedAt, verifiedBy, e.reason());
            }
            return event instanceof InvestorLimitSet
                    ? this
                    : new KycView(
                            id,
                            event.status(),
                            kycData,
                            submittedAt,
                            stamp.time(),
                            stamp.caller().party(),
                            null);
        }
    }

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
                file.after(event, stamp),
                event instanceof InvestorLimitSet e
                        ? new Assessment(e.baseLimit(), requireNonNull(assessed).baseRisk())
                        : assessed,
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
}
