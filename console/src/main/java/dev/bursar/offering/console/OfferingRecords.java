package dev.bursar.offering.console;

import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Notation;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.offering.api.AuditSummary;
import dev.bursar.offering.api.Claimable;
import dev.bursar.offering.api.DepositedPeriod;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.offering.api.PaidClaim;
import dev.bursar.offering.api.RevenueReport;
import java.util.List;

/** The lists of an offering's money: reports, deposits, payouts, and what a holder is owed. */
record OfferingRecords(SeenOffering offering) {
    Screen reports() {
        AuditSummary all = offering.query("/audit-summary", AuditSummary.class).one();
        return offering.screen()
                .state("A report states a period's revenue, and moves no money. %s for %s."
                        .formatted(
                                offering.money(all.totalRevenue()) + " is reported",
                                Words.count(all.reportCount(), "period")))
                .next(offering.command("Report revenue", "report-revenue"))
                .offer(offering.importOf("Import reports", "reports", "report-revenue")
                        .onlyIf(offering.isIssuer()))
                .add(new PagedList<>(
                                offering.query("/reports", RevenueReport.class).newestFirst(), form -> {
                                    form.input("from", "From period").typedAs(PeriodWords.NOTATION);
                                    form.input("to", "To period").typedAs(PeriodWords.NOTATION);
                                })
                        .card(
                                "",
                                reports -> DataTable.of(reports)
                                        .column("Period", report -> Shown.label(PeriodWords.of(report.periodId())))
                                        .amount("Revenue", report -> offering.money(report.amount()))
                                        .number(
                                                "Holders' "
                                                        + offering.visit()
                                                                .show()
                                                                .percent(offering.state()
                                                                        .terms()
                                                                        .revenueShareBps()),
                                                report -> offering.money(offering.holdersPartOf(report)))
                                        .actions(report -> List.of(
                                                about(report, offering.command("Correct", "report-revenue"))
                                                        .with("overrideExisting", true)
                                                        .onlyIf(offering.isIssuer()),
                                                about(report, offering.command("Sign off", "approve-revenue-report"))
                                                        .onlyIf(offering.visit()
                                                                .is(offering.state()
                                                                        .control()
                                                                        .delegate()))))
                                        .ifEmpty("No revenue has been reported yet.")));
    }

    Screen deposits() {
        return offering.screen()
                .state(
                        "A deposit is shared among those who hold a share at that moment. Each of them then claims its part.")
                .next(offering.command("Deposit revenue", "deposit-revenue"))
                .offer(offering.command("Void the last deposit", "void-deposit")
                        .onlyIf(offering.state().funds().periodCount() > 0))
                .add(new PagedList<>(offering.query("/periods", DepositedPeriod.class)
                                .newestFirst())
                        .card(
                                "",
                                deposits -> DataTable.of(deposits)
                                        .column(
                                                "Period",
                                                deposit -> Shown.label(PeriodWords.of(deposit.periodId()))
                                                        .withNote(
                                                                deposit.snapshotReference() == null
                                                                        ? null
                                                                        : "snapshot " + deposit.snapshotReference()))
                                        .column(
                                                "Deposited on",
                                                deposit ->
                                                        offering.visit().show().day(deposit.depositedAt()))
                                        .amount("Amount", deposit -> offering.money(deposit.amount()))
                                        .number("Claimed", deposit -> offering.money(deposit.paid()))
                                        .number("Still to be claimed", deposit -> offering.money(deposit.reserved()))
                                        .status("Status", RevenueHistory::statusOf)
                                        .ifEmpty("Nothing has been deposited yet.")));
    }

    Screen payouts() {
        Visit visit = offering.visit();
        return offering.screen()
                .state(
                        offering.readsRegisters()
                                ? "What each holder has been paid, and what was withheld from it."
                                : "What you have been paid, and what was withheld from it.")
                .next(offering.command("Pay a holder", "pay-out"))
                .add(new PagedList<>(offering.query("/payouts", PaidClaim.class).newestFirst(), form -> {
                            form.input("zone").omit();
                            form.input("from", "From").typedAs(Notation.startOfDay(visit.zone()));
                            form.input("to", "To").typedAs(Notation.endOfDay(visit.zone()));
                            if (offering.readsRegisters()) {
                                form.input("holder").picker(CapTableForms.holdersOf(offering));
                            } else {
                                form.input("holder").hidden().value(visit.party());
                            }
                        })
                        .card(
                                "",
                                claims -> DataTable.of(claims)
                                        .column("Paid on", claim -> visit.show().time(claim.time()))
                                        .column(
                                                "Holder",
                                                claim -> offering.readsRegisters()
                                                        ? visit.show().name(claim.holder())
                                                        : Shown.NONE)
                                        .number("Earned", claim -> offering.money(claim.payout()))
                                        .number(
                                                "Withheld",
                                                claim -> claim.withheld().isZero()
                                                        ? Shown.NONE
                                                        : offering.money(claim.withheld()))
                                        .amount(
                                                "Received",
                                                claim -> offering.money(
                                                        claim.payout().minus(claim.withheld())))
                                        .ifEmpty("Nothing has been paid out yet.")));
    }
    /** A party that never held a share may ask this too, and cannot read the offering. */
    static Screen owed(Visit visit, String id) {
        Claimable claimable = visit.query("/offerings/" + id + "/claimable", Claimable.class)
                .with("holder", visit.parameter("holder"))
                .one();
        boolean own = visit.is(claimable.holder());
        Screen screen =
                new Screen(own ? "Owed to you" : "Owed to " + visit.show().name(claimable.holder()));
        return visit.query("/offerings/" + id, OfferingState.class)
                .ifReadable()
                .map(state -> {
                    SeenOffering offering = new SeenOffering(visit, state);
                    Entitlement owed = new Entitlement(offering, claimable);
                    return screen.below(offering.name(), offering.path())
                            .state(owed.heldInWords())
                            .figure(
                                    "Owed",
                                    offering.money(claimable.owed())
                                            .withNote(Words.count(claimable.periodCount(), "period")))
                            .figure("Ready to claim", offering.money(owed.ready()))
                            .next(
                                    own
                                            ? offering.command("Claim", "claim")
                                            : offering.command("Pay this holder", "pay-out")
                                                    .with("holder", claimable.holder()))
                            .add(new PagedList<>(owed.periods())
                                    .card("", periods -> owed.table(periods).ifEmpty("Nothing is owed.")));
                })
                .orElseGet(() -> screen.state("Nothing is owed."));
    }

    private Action about(RevenueReport report, Action action) {
        return action.with("periodId", PeriodWords.of(report.periodId()))
                .with("amount", report.amount(), offering.currency());
    }
}
