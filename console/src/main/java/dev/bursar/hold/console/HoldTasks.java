package dev.bursar.hold.console;

import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.hold.api.HoldStatus;
import dev.bursar.hold.api.HoldView;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The oldest open holds on each side, which are the likeliest to expire first. */
record HoldTasks(Visit visit) {
    List<Task> all() {
        return Stream.concat(of("to", this::forPayee), of("payer", this::forPayer))
                .toList();
    }

    private Stream<Task> of(String side, Function<HoldAtHand, Task> task) {
        List<HoldAtHand> open = visit
                .query("/holds", HoldView.class)
                .with("status", HoldStatus.Open)
                .with(side, visit.party())
                .first(Task.MOST_OF_A_KIND + 1)
                .stream()
                .map(view -> new HoldAtHand(visit, view))
                .toList();
        return Stream.concat(
                open.stream()
                        .limit(Task.MOST_OF_A_KIND)
                        .map(hold -> (hold.shortfall().isPositive() ? blocked(hold) : task.apply(hold))
                                .worth(hold.money(hold.left()))),
                open.stream()
                        .skip(Task.MOST_OF_A_KIND)
                        .map(hold -> Task.of(
                                        hold.placedAt(),
                                        side.equals("to") ? "More holds wait for you" : "You have more open holds",
                                        "Only the oldest are shown here.",
                                        "/holds")
                                .toned(Tone.NEUTRAL)));
    }

    private Task forPayee(HoldAtHand hold) {
        String payer = hold.nameOf(hold.view().payer());
        return hold.hasExpired()
                ? Task.of(
                                hold.view().expiresAt(),
                                "Expired hold: " + hold.name(),
                                "You can no longer collect from it. Release it to " + payer + '.',
                                hold.path())
                        .toned(Tone.WARNING)
                        .doneBy(hold.release())
                : Task.of(
                                hold.placedAt(),
                                "Held for you: " + hold.name(),
                                "Collect what %s owes you before %s.".formatted(payer, hold.expiry()),
                                hold.path())
                        .doneBy(hold.collect());
    }

    private Task forPayer(HoldAtHand hold) {
        String payee = hold.nameOf(hold.view().to());
        return hold.hasExpired()
                ? Task.of(
                                hold.view().expiresAt(),
                                "Expired hold: " + hold.name(),
                                "This was not collected by %s, so you can take it back.".formatted(payee),
                                hold.path())
                        .doneBy(hold.release())
                : Task.of(
                                hold.placedAt(),
                                "On hold: " + hold.name(),
                                "Set aside for %s. You can take back what is left when it expires.".formatted(payee),
                                hold.path())
                        .heldUntil(hold.expiry());
    }

    private static Task blocked(HoldAtHand hold) {
        return Task.of(
                        hold.placedAt(),
                        "Shortfall: " + hold.name(),
                        "An emergency withdrawal took %s. The hold pays nobody until that is put back."
                                .formatted(hold.money(hold.shortfall())),
                        hold.path())
                .toned(Tone.BAD);
    }
}
