package dev.bursar.offering.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.offering.api.DepositedPeriod;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.offering.api.PendingClaim;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What waits for a holder, an issuer, or a party that has been offered the office. */
record OfferingTasks(Visit visit) {

    private static final int RECENT_PERIODS = 12;

    List<Task> all() {
        List<Task> tasks = new ArrayList<>();
        String claims = visit.party().source() + "/pending-claims";
        List<PendingClaim> pending = visit.query(claims, PendingClaim.class).first(Task.MOST_OF_A_KIND + 1);
        pending.stream()
                .limit(Task.MOST_OF_A_KIND)
                .forEach(claim -> visit.query(claim.offering().source(), OfferingState.class)
                        .ifReadable()
                        .ifPresent(state -> tasks.addAll(
                                ofHolder(new Entitlement(new SeenOffering(visit, state), claim.claimable())))));
        if (pending.size() > Task.MOST_OF_A_KIND) {
            tasks.add(Task.of(
                    visit.now(),
                    "More offerings owe you revenue",
                    "The list shows what each of them owes.",
                    "/offerings"));
        }
        Lookup<OfferingState> offerings =
                visit.query("/offerings", OfferingState.class).newestFirst();
        offerings
                .with("pendingIssuer", visit.party())
                .first(Task.MOST_OF_A_KIND)
                .forEach(state -> tasks.add(transfer(new SeenOffering(visit, state))));
        Lookup<OfferingState> waiting = offerings.with("issuer", visit.party()).with("awaitsIssuer", true);
        List<OfferingState> newest = waiting.first(Task.MOST_OF_A_KIND + 1);
        newest.stream()
                .limit(Task.MOST_OF_A_KIND)
                .forEach(state -> ofIssuer(new SeenOffering(visit, state)).ifPresent(tasks::add));
        if (newest.size() > Task.MOST_OF_A_KIND) {
            tasks.add(Task.of(
                            Instant.EPOCH,
                            "More offerings need holders or a deposit",
                            "Their list has them all.",
                            "/offerings")
                    .doneBy(waiting.link("See all")));
        }
        return tasks;
    }

    private List<Task> ofHolder(Entitlement owed) {
        SeenOffering offering = owed.offering();
        List<Task> tasks = new ArrayList<>();
        if (owed.ready().isPositive()) {
            tasks.add(Task.of(
                            owed.since(),
                            "Claim your revenue from " + offering.name(),
                            "It has been deposited for you.",
                            offering.path())
                    .worth(offering.money(owed.ready()))
                    .toned(Tone.GOOD)
                    .doneBy(offering.command("Claim", "claim")));
        }
        if (owed.held().isPositive()) {
            tasks.add(Task.of(owed.since(), "Revenue from " + offering.name(), owed.whyHeld(), offering.path())
                    .worth(offering.money(owed.held()))
                    .heldUntil(owed.until().map(visit.show()::time).orElse(Shown.label("a date not yet set"))));
        }
        return tasks;
    }

    private Task transfer(SeenOffering offering) {
        return Task.of(
                        visit.now(),
                        "Take over " + offering.name(),
                        visit.show().name(offering.state().control().issuer()) + " has offered to make you its issuer.",
                        offering.path())
                .doneBy(offering.command("Review", "accept-issuer-transfer"));
    }

    private Optional<Task> ofIssuer(SeenOffering offering) {
        if (offering.state().allocation().holderCount() == 0) {
            return Optional.of(Task.of(
                    visit.now(),
                    "Add the holders of " + offering.name(),
                    "Nobody holds a share yet.",
                    offering.path() + "/holders"));
        }
        RevenueHistory history = RevenueHistory.of(offering, RECENT_PERIODS);
        return history.awaitingDeposit()
                .map(report -> Task.of(
                                offering.newestDeposit()
                                        .map(DepositedPeriod::depositedAt)
                                        .orElse(visit.now()),
                                "Deposit for the holders of " + offering.name(),
                                "You reported %s for %s."
                                        .formatted(
                                                offering.money(report.amount()),
                                                PeriodWords.inSentence(report.periodId())),
                                offering.path())
                        .worth(offering.money(offering.holdersPartOf(report)))
                        .doneBy(history.depositFor(report.periodId())));
    }
}
