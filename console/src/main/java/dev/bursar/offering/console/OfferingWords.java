package dev.bursar.offering.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.offering.api.ControlEvent.DelegateSet;
import dev.bursar.offering.api.ControlEvent.IssuerTransferAccepted;
import dev.bursar.offering.api.ControlEvent.IssuerTransferCancelled;
import dev.bursar.offering.api.ControlEvent.IssuerTransferProposed;
import dev.bursar.offering.api.ControlEvent.OfferingWasPaused;
import dev.bursar.offering.api.ControlEvent.OfferingWasUnpaused;
import dev.bursar.offering.api.ListEvent.Blacklisted;
import dev.bursar.offering.api.ListEvent.Unblacklisted;
import dev.bursar.offering.api.ListEvent.Unwhitelisted;
import dev.bursar.offering.api.ListEvent.Whitelisted;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingRegistered;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.offering.api.PayoutEvent.DepositVoided;
import dev.bursar.offering.api.PayoutEvent.RevenueClaimed;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.PayoutEvent.SnapshotRecorded;
import dev.bursar.offering.api.PayoutEvent.SupplyCapReached;
import dev.bursar.offering.api.PayoutEvent.SurplusReclaimed;
import dev.bursar.offering.api.PayoutEvent.WithholdingSet;
import dev.bursar.offering.api.ReportEvent.AuditSummaryRepaired;
import dev.bursar.offering.api.ReportEvent.FirstReportRecorded;
import dev.bursar.offering.api.ReportEvent.ReportApproved;
import dev.bursar.offering.api.ReportEvent.ReportBelowThreshold;
import dev.bursar.offering.api.ReportEvent.ReportOverridden;
import dev.bursar.offering.api.ReportEvent.ReportRejected;
import dev.bursar.offering.api.ReportEvent.RevenueReported;
import dev.bursar.offering.api.SettingsEvent;
import dev.bursar.offering.api.ShareEvent.ShareSet;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.function.BiFunction;

/** An offering's name, fields and events in people's words. */
final class OfferingWords {
    private OfferingWords() {}

    static void describe(Lexicon words) {
        words.name(
                        OfferingId.class,
                        "Offering",
                        OfferingState.class,
                        (visit, state) -> Shown.text(new SeenOffering(visit, state).name()))
                .field(
                        OfferingId.class,
                        "periodId",
                        "Period",
                        (visit, id, record) -> Shown.label(PeriodWords.of(((Number) id).longValue())))
                .field(
                        OfferingId.class,
                        "periods",
                        "Periods",
                        (visit, ids, record) -> Shown.text(Words.listed(((List<?>) ids)
                                .stream()
                                        .map(id -> PeriodWords.of(((Number) id).longValue()))
                                        .toList())))
                .field(
                        OfferingId.class,
                        "supplyCap",
                        "Most to be deposited",
                        (visit, cap, record) -> cap.equals(Amount.ZERO)
                                ? Shown.text("No limit")
                                : visit.show()
                                        .any(
                                                "",
                                                cap,
                                                visit.queries()
                                                        .currencyOf(record)
                                                        .or(() ->
                                                                visit.queries().currencyAt(visit.path()))))
                .field(OfferingId.class, "token", "Code", null)
                .field(OfferingId.class, "namespace", "Group", null)
                .field(OfferingId.class, "metadata", "Description", null);
        for (String weight : List.of("previous", "weight", "totalWeight", "weightLeft")) {
            words.field(OfferingId.class, weight, Words.of(weight) + ", in units or hundredths of a percent", null);
        }
        money(words);
        control(words);
        OfferingRefusals.describe(words);
        for (Class<?> type : SettingsEvent.class.getPermittedSubclasses()) {
            event(words, type.asSubclass(SettingsEvent.class), OfferingSettingWords::of);
        }
    }

    private static void money(Lexicon words) {
        event(words, FirstReportRecorded.class, (offering, e) -> "Reported " + sum(offering, e.amount(), e.periodId()));
        event(
                words,
                RevenueReported.class,
                (offering, e) -> "Revenue stands at " + sum(offering, e.amount(), e.periodId()));
        event(
                words,
                ReportOverridden.class,
                (offering, e) -> "Replaced a report of %s with %s"
                        .formatted(offering.money(e.oldAmount()), sum(offering, e.amount(), e.periodId())));
        event(
                words,
                ReportRejected.class,
                (offering, e) -> "Not recorded: %s, which has a report of %s"
                        .formatted(sum(offering, e.amount(), e.periodId()), offering.money(e.existingAmount())));
        event(
                words,
                ReportBelowThreshold.class,
                (offering, e) -> "Not recorded: %s is below %s"
                        .formatted(sum(offering, e.amount(), e.periodId()), offering.money(e.threshold())));
        event(words, ReportApproved.class, (offering, e) -> "Signed off " + sum(offering, e.amount(), e.periodId()));
        event(
                words,
                AuditSummaryRepaired.class,
                (offering, e) -> "Corrected the total of the reports to " + offering.money(e.totalRevenue()));
        event(words, RevenueDeposited.class, (offering, e) -> "Deposited " + sum(offering, e.amount(), e.periodId()));
        event(
                words,
                DepositVoided.class,
                (offering, e) -> "Voided the deposit of " + sum(offering, e.amount(), e.periodId()));
        event(
                words,
                SnapshotRecorded.class,
                (offering, e) -> "Labelled the deposit for %s as snapshot %d"
                        .formatted(PeriodWords.inSentence(e.periodId()), e.snapshotReference()));
        event(
                words,
                SupplyCapReached.class,
                (offering, e) -> "Deposits reached their limit of " + offering.money(e.supplyCap()));
        event(words, SurplusReclaimed.class, (offering, e) -> "Took back a surplus of " + offering.money(e.amount()));
        event(
                words,
                RevenueClaimed.class,
                (offering, e) -> "Paid %s to %s for %s%s"
                        .formatted(
                                offering.money(e.payout().minus(e.withheldOrZero())),
                                name(offering, e.holder()),
                                PeriodWords.inSentence(e.periods()),
                                e.withheldOrZero().isZero() ? "" : ", and withheld " + offering.money(e.withheld())));
        event(
                words,
                WithholdingSet.class,
                (offering, e) -> "Set withholding for %s to %s, paid to %s"
                        .formatted(
                                e.holder() == null ? "all holders" : name(offering, e.holder()),
                                offering.visit().show().percent(e.rateBps()),
                                name(offering, e.to())));
    }

    private static void control(Lexicon words) {
        words.event(
                        OfferingRegistered.class,
                        (visit, e, stamp) -> "Created the offering %s, which shares %s of revenue"
                                .formatted(e.token().value(), visit.show().percent(e.revenueShareBps())))
                .event(OfferingWasPaused.class, (visit, e, stamp) -> "Paused the offering")
                .event(OfferingWasUnpaused.class, (visit, e, stamp) -> "Resumed the offering")
                .event(
                        DelegateSet.class,
                        (visit, e, stamp) -> e.delegate() == null
                                ? "Removed the offering's delegate"
                                : "Made " + visit.show().name(e.delegate()) + " the offering's delegate")
                .event(
                        IssuerTransferProposed.class,
                        (visit, e, stamp) -> "Offered to make " + visit.show().name(e.newIssuer()) + " the issuer")
                .event(
                        IssuerTransferCancelled.class,
                        (visit, e, stamp) ->
                                "Withdrew the offer to make " + visit.show().name(e.newIssuer()) + " the issuer")
                .event(
                        IssuerTransferAccepted.class,
                        (visit, e, stamp) -> "%s took over %s from %s"
                                .formatted(
                                        visit.show().name(e.newIssuer()),
                                        e.token().value(),
                                        visit.show().name(e.oldIssuer())))
                .event(
                        Blacklisted.class,
                        (visit, e, stamp) -> "Barred " + visit.show().name(e.investor()) + " from claiming")
                .event(
                        Unblacklisted.class,
                        (visit, e, stamp) -> "Lifted the bar on " + visit.show().name(e.investor()))
                .event(
                        Whitelisted.class,
                        (visit, e, stamp) -> "Approved " + visit.show().name(e.investor()) + " as a holder")
                .event(
                        Unwhitelisted.class,
                        (visit, e, stamp) ->
                                "Removed " + visit.show().name(e.investor()) + " from the approved holders");
        event(
                words,
                ShareSet.class,
                (offering, e) -> "Set the share of %s to %s"
                        .formatted(name(offering, e.holder()), offering.shareInWords(e.weight())));
    }

    private static <E extends Event> void event(
            Lexicon words, Class<E> type, BiFunction<SeenOffering, E, String> sentence) {
        words.event(type, (visit, event, stamp) -> sentence.apply(SeenOffering.at(visit, stamp.sourceId()), event));
    }

    private static String sum(SeenOffering offering, Amount amount, long period) {
        return offering.money(amount) + " for " + PeriodWords.inSentence(period);
    }

    private static Shown name(SeenOffering offering, PartyId party) {
        return offering.visit().show().name(party);
    }
}
