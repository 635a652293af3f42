package dev.bursar.offering.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.offering.api.OfferingError.ConcentrationLimitExceeded;
import static dev.bursar.offering.api.OfferingError.InvalidPeriodId;
import static dev.bursar.offering.api.OfferingError.ReportingWindowClosed;
import static java.util.Objects.requireNonNullElse;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.log.Ignores;
import dev.bursar.offering.api.AuditSummary;
import dev.bursar.offering.api.ControlEvent;
import dev.bursar.offering.api.ListEvent;
import dev.bursar.offering.api.OfferingRegistered;
import dev.bursar.offering.api.OfferingResult.ReportOutcome;
import dev.bursar.offering.api.OfferingResult.ReportResult;
import dev.bursar.offering.api.PayoutEvent;
import dev.bursar.offering.api.ReportCommand.ApproveRevenueReport;
import dev.bursar.offering.api.ReportCommand.RepairAuditSummary;
import dev.bursar.offering.api.ReportCommand.ReportRevenue;
import dev.bursar.offering.api.ReportEvent;
import dev.bursar.offering.api.ReportEvent.AuditSummaryRepaired;
import dev.bursar.offering.api.ReportEvent.FirstReportRecorded;
import dev.bursar.offering.api.ReportEvent.ReportApproved;
import dev.bursar.offering.api.ReportEvent.ReportBelowThreshold;
import dev.bursar.offering.api.ReportEvent.ReportOverridden;
import dev.bursar.offering.api.ReportEvent.ReportRejected;
import dev.bursar.offering.api.ReportEvent.RevenueReported;
import dev.bursar.offering.api.Settings;
import dev.bursar.offering.api.SettingsEvent;
import dev.bursar.offering.api.ShareEvent;
import dev.bursar.offering.api.Window;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.jspecify.annotations.Nullable;

/** The rules on reporting revenue. Every outcome goes on record, a rejected report too. */
@Ignores({
    SettingsEvent.class,
    ControlEvent.class,
    PayoutEvent.class,
    ListEvent.class,
    OfferingRegistered.class,
    ReportBelowThreshold.class,
    ReportRejected.class,
    ReportApproved.class,
    RevenueReported.class,
    ShareEvent.class
})
final class Reports {
    private AuditSummary summary = AuditSummary.NONE;

    @CommandHandler
    ReportResult handle(
            ReportRevenue command,
            Offering offering,
            ReportedRevenue reported,
            InvestorLists lists,
            Testnet testnet,
            Instant now) {
        Settings settings = offering.settings();
        Settings.ConcentrationLimit limit = settings.concentrationLimit();
        requireWellFormed(command.periodId(), command.amount());
        require(
                Window.isOpen(settings.reportWindow(), now),
                ReportingWindowClosed,
                "Reports are open %s, and it is %s.",
                settings.reportWindow(),
                now);
        if (limit != null && limit.enforce() && limit.isExceededBy(settings.concentrationBps()) && !testnet.isOn()) {
            throw new Refusal(
                    ConcentrationLimitExceeded,
                    "The top holder has %s bps, and the limit is %s.",
                    settings.concentrationBps(),
                    limit.maxBps());
        }
        return new ReportResult(report(
                command, offering, reported.of(command.id(), command.periodId()), lists.blacklist(command.id())));
    }

    @CommandHandler
    void handle(ApproveRevenueReport command, Offering offering) {
        requireWellFormed(command.periodId(), command.amount());
        apply(new ReportApproved(offering.issuer(), command.periodId(), command.amount(), command.overrideExisting()));
    }

    @CommandHandler
    void handle(RepairAuditSummary command, Offering offering, ReportedRevenue reported) {
        AuditSummary computed = reported.summary(command.id());
        if (!computed.equals(summary)) {
            apply(new AuditSummaryRepaired(offering.issuer(), computed.totalRevenue(), computed.reportCount()));
        }
    }

    @EventSourcingHandler
    void on(ReportEvent event) {
        summary = summary.after(event);
    }

    private ReportOutcome report(
            ReportRevenue command, Offering offering, @Nullable Amount existing, List<PartyId> blacklist) {
        PartyId issuer = offering.issuer();
        long period = command.periodId();
        Amount amount = command.amount();
        Amount threshold = offering.settings().minRevenueThreshold();
        if (existing == null && !amount.isAtLeast(threshold)) {
            apply(new ReportBelowThreshold(issuer, period, amount, threshold));
            return ReportOutcome.BelowThreshold;
        }
        if (existing != null && !command.overrideExisting()) {
            apply(new ReportRejected(issuer, period, amount, existing, blacklist));
            return ReportOutcome.Rejected;
        }
        summary.totalRevenue().minus(requireNonNullElse(existing, Amount.ZERO)).requireRoomFor(amount, "totalRevenue");
        apply(
                existing == null
                        ? new FirstReportRecorded(issuer, period, amount, blacklist)
                        : new ReportOverridden(issuer, period, amount, existing, blacklist));
        apply(new RevenueReported(issuer, period, amount, blacklist));
        return existing == null ? ReportOutcome.Recorded : ReportOutcome.Overridden;
    }

    private static void requireWellFormed(long periodId, Amount amount) {
        amount.requireNotNegative("amount");
        Limits.requireAtLeast(periodId, 0, InvalidPeriodId, "periodId");
    }
}
