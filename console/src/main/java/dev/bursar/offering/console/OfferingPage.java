package dev.bursar.offering.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.offering.api.AuditSummary;
import dev.bursar.offering.api.Control;
import dev.bursar.offering.api.Funds;
import dev.bursar.offering.api.HolderStanding;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.offering.api.PaidClaim;
import dev.bursar.offering.api.RevenueReport;
import dev.bursar.offering.api.Settings;
import java.util.List;
import java.util.Optional;

/** An offering's overview. A holder sees its own money first, and everyone else the offering's. */
record OfferingPage(SeenOffering offering) {
    private static final int MOST_PERIODS = 999;
    private static final int MOST_PAYOUTS = 500;
    private static final int ROWS = 6;

    Screen screen() {
        Visit visit = offering.visit();
        Control control = offering.state().control();
        Screen screen = offering.screen();
        RevenueHistory history = RevenueHistory.of(offering, MOST_PERIODS);
        Entitlement own = Entitlement.of(offering, visit.party());
        long weight =
                offering.query("/holding", HolderStanding.class).one().share().weight();
        boolean holds = weight > 0 || own.claimable().periodCount() > 0;
        boolean offered = visit.is(control.pendingIssuer());
        screen.next(offering.command("Take over as issuer", "accept-issuer-transfer")
                .onlyIf(offered));
        alerts(screen);
        if (!offering.isManager() && (holds || !(visit.readsEverything() || offered))) {
            forHolder(screen, own, weight);
        } else {
            forIssuer(screen, history);
        }
        screen.next(offering.command("Claim", "claim").onlyIf(holds));
        if (holds) {
            screen.add(own.periods().excerpt("Owed to you", ROWS, own::table));
        }
        screen.add(history.chart()).add(history.latest(ROWS));
        rareActions(screen);
        OfferingTerms terms = new OfferingTerms(offering);
        return screen.add(new Timeline(visit).of(offering.state().terms().id()))
                .aside(terms.details())
                .aside(terms.settings())
                .aside(terms.withholding());
    }

    private void forHolder(Screen screen, Entitlement own, long weight) {
        List<PaidClaim> paid = offering.query("/payouts", PaidClaim.class)
                .with("holder", offering.visit().party())
                .newestFirst()
                .first(MOST_PAYOUTS);
        String ready = own.ready().isPositive()
                ? "You can claim " + offering.money(own.ready()) + " now. "
                : own.held().isPositive()
                        ? ""
                        : weight > 0
                                ? "You have nothing to claim until the issuer's next deposit."
                                : "You no longer hold a share, and nothing is owed to you.";
        screen.state((ready + own.heldInWords()).strip()).figure("Ready to claim", offering.money(own.ready()));
        if (own.held().isPositive()) {
            screen.figure(
                    own.until().isPresent() ? "Delayed" : "Held",
                    offering.money(own.held())
                            .withNote(own.until()
                                    .map(time ->
                                            "next on " + offering.visit().show().day(time))
                                    .orElse(null)));
        }
        screen.figure("Your share", offering.share(weight))
                .figure(
                        "Received",
                        offering.money(Amount.sum(paid, claim -> claim.payout().minus(claim.withheld())))
                                .withNote(
                                        paid.size() == MOST_PAYOUTS
                                                ? "in the latest " + MOST_PAYOUTS + " payouts"
                                                : paid.stream()
                                                                .anyMatch(claim -> claim.withheld()
                                                                        .isPositive())
                                                        ? "after withholding"
                                                        : null));
    }

    private void forIssuer(Screen screen, RevenueHistory history) {
        OfferingState state = offering.state();
        Funds funds = state.funds();
        AuditSummary reported =
                offering.query("/audit-summary", AuditSummary.class).one();
        Optional<RevenueReport> due = history.awaitingDeposit();
        long holders = state.allocation().holderCount();
        screen.state(
                        holders == 0
                                ? "Nobody holds a share yet. Holders earn only from deposits made after they are added."
                                : due.map(report ->
                                                "Revenue of %s is reported for %s. The holders' %s of it, %s, has not been deposited."
                                                        .formatted(
                                                                offering.money(report.amount()),
                                                                PeriodWords.inSentence(report.periodId()),
                                                                offering.visit()
                                                                        .show()
                                                                        .percent(state.terms()
                                                                                .revenueShareBps()),
                                                                offering.money(offering.holdersPartOf(report))))
                                        .orElseGet(() -> "%s %s of this offering. %s"
                                                .formatted(
                                                        Words.count(holders, "holder has", "holders have"),
                                                        offering.share(state.allocation()
                                                                .allocated()),
                                                        offering.newestDeposit()
                                                                .map(last -> "The last deposit was for "
                                                                        + PeriodWords.inSentence(last.periodId()) + '.')
                                                                .orElse("Nothing has been deposited yet."))))
                .figure(
                        "Revenue reported",
                        offering.money(reported.totalRevenue()).withNote(Words.count(reported.reportCount(), "period")))
                .figure(
                        "Deposited",
                        offering.money(funds.totalDeposited()).withNote(Words.count(funds.periodCount(), "period")))
                .figure("Claimed by holders", offering.money(funds.totalClaimed()))
                .figure("Still to be claimed", offering.money(offering.unclaimed()));
        Action report = offering.command("Report revenue", "report-revenue");
        Action deposit = offering.command("Deposit revenue", "deposit-revenue");
        screen.next(offering.command("Resume", "unpause").onlyIf(state.control().paused()))
                .next(offering.command("Add a holder", "set-holder-share").onlyIf(holders == 0 && offering.isManager()))
                .offer(offering.importOf("Import a cap table", "holders", "set-holder-shares")
                        .onlyIf(holders == 0 && offering.isManager()))
                .next(due.isPresent() ? deposit : report)
                .next(due.isPresent() ? report : deposit)
                .offer(offering.command("Take back " + offering.money(funds.reclaimable()), "reclaim")
                        .onlyIf(funds.reclaimable().isPositive()));
    }

    private void alerts(Screen screen) {
        Visit visit = offering.visit();
        Control control = offering.state().control();
        Settings settings = offering.state().settings();
        if (control.paused()) {
            screen.alert(
                    Tone.WARNING,
                    "This offering is paused. Nothing can be reported, deposited or claimed until it is resumed.");
        }
        if (control.pendingIssuer() != null) {
            screen.alert(
                    Tone.GOING,
                    visit.is(control.pendingIssuer())
                            ? visit.show().name(control.issuer()) + " has offered to make you the issuer."
                            : "This offering has been offered to "
                                    + visit.show().name(control.pendingIssuer()) + ", who has yet to accept.");
        }
        Settings.ConcentrationLimit limit = settings.concentrationLimit();
        if (limit != null && limit.isExceededBy(settings.concentrationBps())) {
            screen.alert(
                    Tone.WARNING,
                    "The largest holding is %s, above the limit of %s."
                            .formatted(
                                    visit.show().percent(settings.concentrationBps()),
                                    visit.show().percent(limit.maxBps())));
        }
    }

    private void rareActions(Screen screen) {
        Control control = offering.state().control();
        boolean deposited = offering.state().funds().periodCount() > 0;
        screen.more(offering.command("Pay a holder", "pay-out").onlyIf(deposited))
                .more(offering.command("Void the last deposit", "void-deposit").onlyIf(deposited))
                .more(offering.command("Deposit with a snapshot", "deposit-revenue-with-snapshot")
                        .onlyIf(offering.state().settings().snapshotsEnabled()))
                .more(offering.command("Sign off a report", "approve-revenue-report"))
                .more(offering.command("Set withholding", "set-withholding"))
                .more(offering.command("Transfer to a new issuer", "propose-issuer-transfer")
                        .onlyIf(control.pendingIssuer() == null))
                .offer(offering.command("Cancel the transfer", "cancel-issuer-transfer")
                        .onlyIf(control.pendingIssuer() != null))
                .more(offering.command("Recount the reports", "repair-audit-summary"))
                .more(offering.command("Pause", "pause"))
                .more(Timeline.statementOf(offering.state().terms().id().account(), offering.visit()));
    }
}
