package dev.bursar.offering.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.InputDesign;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.offering.api.DepositedPeriod;
import dev.bursar.offering.api.OfferingResult.Reclaimed;
import dev.bursar.offering.api.OfferingResult.ReportResult;
import dev.bursar.offering.api.PayoutCommand.DepositRevenue;
import dev.bursar.offering.api.PayoutCommand.DepositRevenueWithSnapshot;
import dev.bursar.offering.api.PayoutCommand.ReclaimSurplus;
import dev.bursar.offering.api.PayoutCommand.VoidDeposit;
import dev.bursar.offering.api.PayoutEvent.DepositVoided;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.Pot;
import dev.bursar.offering.api.ReportCommand.ApproveRevenueReport;
import dev.bursar.offering.api.ReportCommand.RepairAuditSummary;
import dev.bursar.offering.api.ReportCommand.ReportRevenue;
import dev.bursar.offering.api.ReportEvent.ReportBelowThreshold;
import dev.bursar.offering.api.ReportEvent.ReportOverridden;
import dev.bursar.offering.api.ReportEvent.ReportRejected;
import dev.bursar.offering.api.ReportEvent.RevenueReported;
import dev.bursar.offering.api.RevenueReport;
import java.time.YearMonth;

/** The forms that report revenue, deposit it, and take it back. */
final class RevenueForms {
    private static final int RECENT_PERIODS = 24;

    private RevenueForms() {}

    static void describe(SitePlan site) {
        site.form(ReportRevenue.class, "Report revenue", RevenueForms::report);
        site.form(ApproveRevenueReport.class, "Sign off a report", form -> {
            form.intro("This puts your approval on record. It changes no report and moves no money.");
            period(form);
            form.input("amount", "Revenue");
            form.input("overrideExisting", "It corrects an earlier report");
            SeenOffering offering = SeenOffering.of(form);
            offering.newestReport().ifPresent(form::fill);
            form.did((command, effects) -> "You signed off %s for %s."
                    .formatted(offering.money(command.amount()), PeriodWords.inSentence(command.periodId())));
        });
        site.form(
                RepairAuditSummary.class,
                "Recount the reports",
                form -> form.intro("This adds the reports up again, and corrects their stored total if it differs.")
                        .inWords(command ->
                                "Recount the reports of " + form.show().name(command.id()))
                        .did((command, effects) -> effects.events().isEmpty()
                                ? "The total was right already."
                                : "The total of the reports has been corrected."));
        site.form(DepositRevenue.class, "Deposit revenue", RevenueForms::deposit);
        site.form(DepositRevenueWithSnapshot.class, "Deposit with a snapshot", form -> {
            form.input("snapshotReference", "Snapshot number")
                    .hint("A label for your own records, higher than the last. It changes no payout.");
            deposit(form);
            form.input("snapshotReference")
                    .value(SeenOffering.of(form).state().funds().lastSnapshotReference() + 1);
        });
        site.form(VoidDeposit.class, "Void the deposit", RevenueForms::voiding);
        site.form(ReclaimSurplus.class, "Take back the surplus", form -> {
            form.intro("The surplus belongs to no holder: it comes from shares that nobody held, and from rounding.");
            SeenOffering offering = SeenOffering.of(form);
            form.will((command, effects) -> "You will receive %s from %s. What holders are owed stays."
                            .formatted(
                                    offering.money(
                                            effects.result(Reclaimed.class).amount()),
                                    offering.name()))
                    .did((command, effects) -> "You took back "
                            + offering.money(effects.result(Reclaimed.class).amount()) + '.');
        });
    }

    private static InputDesign period(FormDesign<?> form) {
        return form.input("periodId", "Period")
                .typedAs(PeriodWords.NOTATION)
                .hint("A month like Mar 2030, a quarter like Q1 2030, or a number.");
    }

    private static long lastMonth(Visit visit) {
        return PeriodWords.idOf(YearMonth.from(visit.now().atZone(visit.zone())).minusMonths(1));
    }

    private static void report(FormDesign<ReportRevenue> form) {
        form.intro(
                "State what you earned in one period. This moves no money: you deposit the holders' part afterwards.");
        period(form);
        form.input("amount", "Revenue");
        form.input("overrideExisting", "Replace an earlier report for this period");
        SeenOffering offering = SeenOffering.of(form);
        form.input("periodId")
                .value(offering.newestReport()
                        .map(last -> PeriodWords.after(last.periodId()))
                        .orElse(lastMonth(form.visit())));
        form.will((command, effects) -> outcome(offering, command, effects, false))
                .did((command, effects) -> outcome(offering, command, effects, true))
                .fellShortIf((command, effects) ->
                        effects.first(RevenueReported.class).isEmpty());
    }

    private static String outcome(SeenOffering offering, ReportRevenue report, Effects effects, boolean sent) {
        String period = PeriodWords.inSentence(report.periodId());
        Shown amount = offering.money(report.amount());
        String is = sent ? "was" : "will be";
        String isNot = sent ? "was not" : "will not be";
        return switch (effects.result(ReportResult.class).outcome()) {
            case Recorded ->
                "Revenue of %s %s recorded for %s. The holders' %s of it is %s."
                        .formatted(
                                amount,
                                is,
                                period,
                                offering.visit()
                                        .show()
                                        .percent(offering.state().terms().revenueShareBps()),
                                offering.money(offering.state()
                                        .terms()
                                        .revenueShareBps()
                                        .of(report.amount())));
            case Overridden ->
                "The report of %s for %s %s replaced with %s."
                                .formatted(
                                        offering.money(effects.first(ReportOverridden.class)
                                                .orElseThrow()
                                                .oldAmount()),
                                        period,
                                        is,
                                        amount)
                        + againstDeposit(offering, report);
            case Rejected ->
                "%s %s recorded, because %s has a report of %s. To correct that, %s."
                        .formatted(
                                amount,
                                isNot,
                                period,
                                offering.money(effects.first(ReportRejected.class)
                                        .orElseThrow()
                                        .existingAmount()),
                                sent
                                        ? "choose Correct beside it under Reports"
                                        : "tick “Replace an earlier report for this period”");
            case BelowThreshold ->
                "%s %s recorded for %s, because the smallest report that counts is %s."
                        .formatted(
                                amount,
                                isNot,
                                period,
                                offering.money(effects.first(ReportBelowThreshold.class)
                                        .orElseThrow()
                                        .threshold()));
        };
    }

    private static <C> void deposit(FormDesign<C> form) {
        form.intro("Pay the holders' part of one period's revenue from your balance. A period takes one deposit.");
        period(form);
        form.input("asset").omit();
        SeenOffering offering = SeenOffering.of(form);
        long period = PeriodWords.read(form.visit().parameter("periodId"))
                .or(() -> RevenueHistory.of(offering, RECENT_PERIODS)
                        .awaitingDeposit()
                        .map(RevenueReport::periodId))
                .or(() -> offering.newestDeposit().map(last -> PeriodWords.after(last.periodId())))
                .orElse(lastMonth(form.visit()));
        form.input("periodId").value(period);
        form.input("amount", "Amount")
                .value(offering.reportOf(period).map(offering::holdersPartOf).orElse(null));
        form.will((command, effects) -> effects.first(RevenueDeposited.class)
                        .map(deposit -> "You will pay %s into %s for %s. %s%s"
                                .formatted(
                                        offering.money(deposit.amount()),
                                        offering.name(),
                                        PeriodWords.inSentence(deposit.periodId()),
                                        split(offering, deposit),
                                        againstReport(offering, deposit)))
                        .orElse(null))
                .did((command, effects) -> effects.first(RevenueDeposited.class)
                        .map(deposit -> "You deposited %s for %s. %s"
                                .formatted(
                                        offering.money(deposit.amount()),
                                        PeriodWords.inSentence(deposit.periodId()),
                                        split(offering, deposit)))
                        .orElse(null))
                .fellShortIf((command, effects) -> effects.all(RevenueDeposited.class).stream()
                        .anyMatch(deposit -> deposit.pot().holdersLeft() == 0));
    }

    private static String split(SeenOffering offering, RevenueDeposited deposit) {
        Pot pot = deposit.pot();
        long delay = offering.state().settings().claimDelaySeconds();
        Amount surplus = deposit.amount().minus(pot.reserved());
        if (pot.holdersLeft() == 0) {
            return "Nobody holds a share, so none of it goes to a holder, even one added later.";
        }
        return "%s is reserved for %s%s."
                        .formatted(
                                offering.money(pot.reserved()),
                                Words.count(pot.holdersLeft(), "holder"),
                                delay == 0
                                        ? ""
                                        : ", to be claimed after "
                                                + offering.visit().show().duration(delay))
                + (surplus.isPositive() ? " You can take back the other " + offering.money(surplus) + '.' : "");
    }

    private static String againstReport(SeenOffering offering, RevenueDeposited deposit) {
        return offering.reportOf(deposit.periodId())
                .map(offering::holdersPartOf)
                .filter(part -> !part.equals(deposit.amount()))
                .map(part -> " By your report for this period, the holders' part is " + offering.money(part) + '.')
                .orElse("");
    }

    private static void voiding(FormDesign<VoidDeposit> form) {
        period(form);
        form.intro(
                        "This undoes the last deposit, if no holder has claimed from it. The issuer has an hour, or the claim delay if that is longer. After that only the admin can.")
                .inWords(command -> "Void the deposit for %s in %s, and return it to the issuer"
                        .formatted(
                                PeriodWords.inSentence(command.periodId()),
                                form.show().name(command.id())))
                .warn("The holders lose their claim to this deposit. The period can take a new one.");
        SeenOffering offering = SeenOffering.of(form);
        offering.newestDeposit()
                .ifPresent(last -> form.input("periodId").value(last.periodId()).hidden());
        form.will((command, effects) -> voided(offering, effects, false))
                .did((command, effects) -> voided(offering, effects, true));
    }

    private static String voided(SeenOffering offering, Effects effects, boolean sent) {
        DepositVoided voided = effects.first(DepositVoided.class).orElseThrow();
        return "The deposit of %s for %s %s voided, and %s %s back to %s."
                .formatted(
                        offering.money(voided.amount()),
                        PeriodWords.inSentence(voided.periodId()),
                        sent ? "was" : "will be",
                        offering.money(voided.returned()),
                        sent ? "went" : "will go",
                        offering.isIssuer() ? "you" : offering.visit().show().name(voided.issuer()));
    }

    private static String againstDeposit(SeenOffering offering, ReportRevenue report) {
        Amount part = offering.state().terms().revenueShareBps().of(report.amount());
        return RevenueHistory.of(offering, RECENT_PERIODS)
                .depositOf(report.periodId())
                .map(DepositedPeriod::amount)
                .map(paid -> paid.equals(part)
                        ? " That matches its deposit."
                        : " The holders' part of that is %s. The deposit of %s does not change, so it is %s too %s."
                                .formatted(
                                        offering.money(part),
                                        offering.money(paid),
                                        offering.money(part.minus(paid).abs()),
                                        part.minus(paid).isPositive() ? "low" : "high"))
                .orElse(" The holders' part of that is " + offering.money(part) + ". No deposit changes.");
    }
}
