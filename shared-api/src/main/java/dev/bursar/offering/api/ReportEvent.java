package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.NotAReader;
import dev.bursar.party.api.PartyId;
import java.util.List;

public sealed interface ReportEvent extends OfferingEvent {
    @EventType("rev_below")
    record ReportBelowThreshold(PartyId issuer, long periodId, Amount amount, Amount threshold)
            implements ReportEvent {}

    @EventType("rev_init")
    record FirstReportRecorded(
            PartyId issuer,
            long periodId,
            Amount amount,
            @NotAReader List<PartyId> blacklist) implements ReportEvent {}

    @EventType("rev_rej")
    record ReportRejected(
            PartyId issuer,
            long periodId,
            Amount amount,
            Amount existingAmount,
            @NotAReader List<PartyId> blacklist) implements ReportEvent {}

    @EventType("rev_ovrd")
    record ReportOverridden(
            PartyId issuer,
            long periodId,
            Amount amount,
            Amount oldAmount,
            @NotAReader List<PartyId> blacklist) implements ReportEvent {}

    /** A delegate's sign-off. It has no other effect. */
    @EventType("meta_rev")
    record ReportApproved(PartyId issuer, long periodId, Amount amount, boolean overrideExisting)
            implements ReportEvent {}

    @EventType("aud_rep")
    record AuditSummaryRepaired(PartyId issuer, Amount totalRevenue, long reportCount) implements ReportEvent {}

    /** Follows a first report and an override alike: the period's revenue now stands at this amount. */
    @EventType("rev_rep")
    record RevenueReported(
            PartyId issuer,
            long periodId,
            Amount amount,
            @NotAReader List<PartyId> blacklist) implements ReportEvent {}
}
