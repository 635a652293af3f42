package dev.bursar.timelock.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.console.RefusalWords;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.timelock.api.TimeBound;
import dev.bursar.timelock.api.TimelockCommand.ClaimTimelock;
import dev.bursar.timelock.api.TimelockCommand.CreateTimelock;
import dev.bursar.timelock.api.TimelockCommand.ReclaimTimelock;
import dev.bursar.timelock.api.TimelockEvent;
import java.util.List;
import java.util.Optional;

final class TimelockForms {
    private TimelockForms() {}

    static void describe(SitePlan site) {
        site.form(CreateTimelock.class, "Lock money", TimelockForms::create);
        site.form(ClaimTimelock.class, "Claim", form -> payOut(form.intro("The whole amount goes to your balance.")));
        site.form(
                ReclaimTimelock.class,
                "Take back",
                form -> payOut(form.intro("Money that nobody claimed by its deadline returns to your balance.")));
    }

    private static void create(FormDesign<CreateTimelock> form) {
        Visit visit = form.visit();
        Show show = form.show();
        form.intro(
                        "The money leaves your balance now, and waits for someone you name to claim it. The terms cannot be changed.")
                .order("asset", "amount", "claimants", "timeBound");
        form.input("id", "Reference");
        form.input("claimants", "Who can claim it");
        form.input("timeBound", "When");
        form.input("timeBound.kind", "It can be claimed")
                .value(TimeBound.Kind.After)
                .choices(List.of(new Choice("After", "From a date"), new Choice("Before", "Until a deadline")))
                .hint("Only money with a deadline can come back to you.");
        form.input("timeBound.timestamp", "Date and time");
        form.will((command, effects) -> "You will lock %s. %s can claim it %s. %s"
                        .formatted(
                                show.money(command.amount(), command.asset()),
                                Words.capitalized(TimelockWords.anyOf(visit, command.claimants())),
                                TimelockWords.when(visit, command.timeBound()),
                                command.timeBound().kind() == TimeBound.Kind.Before
                                        ? "After that you can take it back."
                                        : "You cannot take it back."))
                .warn((command, effects) -> command.timeBound().kind() == TimeBound.Kind.Before
                        ? null
                        : command.timeBound().holdsAt(visit.now())
                                ? "%s has already passed, so nothing is locked: %s can claim %s at once, and you cannot take it back."
                                        .formatted(
                                                show.time(command.timeBound().timestamp()),
                                                TimelockWords.anyOf(visit, command.claimants()),
                                                show.money(command.amount(), command.asset()))
                                : "This money can never come back to you, even if nobody claims it.")
                .did((command, effects) -> "You locked %s for %s."
                        .formatted(
                                show.money(command.amount(), command.asset()),
                                TimelockWords.anyOf(visit, command.claimants())))
                .refusal(
                        CommonError.InvalidValue,
                        refusal -> refusal.values().stream().anyMatch(TimeBound.class::isInstance)
                                ? "This deadline has passed. Choose a later one."
                                : "claimants".equals(refusal.field())
                                        ? "Name who can claim it, each person once."
                                        : new RefusalWords(visit, CreateTimelock.class, Optional.empty()).of(refusal));
    }

    private static void payOut(FormDesign<?> form) {
        form.will((command, effects) -> "You will receive " + paid(form.visit(), effects) + '.')
                .did((command, effects) -> "You received " + paid(form.visit(), effects) + '.');
    }

    private static Shown paid(Visit visit, Effects effects) {
        return TimelockWords.paid(visit, effects.first(TimelockEvent.class).orElseThrow());
    }
}
