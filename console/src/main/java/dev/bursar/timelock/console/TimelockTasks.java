package dev.bursar.timelock.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.timelock.api.TimeBound;
import dev.bursar.timelock.api.TimelockStatus;
import dev.bursar.timelock.api.TimelockView;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a party can claim or take back, and what is still locked for it. */
final class TimelockTasks {
    private static final int MOST_READ = 50;

    private TimelockTasks() {}

    static List<Task> of(Visit visit) {
        List<Task> tasks = new ArrayList<>(as("claimant", visit, lock -> toClaim(visit, lock)));
        tasks.addAll(as("depositor", visit, lock -> toTakeBack(visit, lock)));
        return tasks;
    }

    private static List<Task> as(String role, Visit visit, Function<TimelockView, Stream<Task>> tasksOf) {
        Lookup<TimelockView> open = visit.query("/timelocks", TimelockView.class)
                .with(role, visit.party())
                .with("status", TimelockStatus.Open);
        List<TimelockView> locks = open.first(MOST_READ + 1);
        List<Task> tasks = locks.stream()
                .sorted(Comparator.comparing(lock -> LockPhase.of(lock, visit.now()) == LockPhase.LOCKED))
                .flatMap(tasksOf)
                .limit(Task.MOST_OF_A_KIND + 1)
                .toList();
        if (tasks.size() <= Task.MOST_OF_A_KIND && locks.size() <= MOST_READ) {
            return tasks;
        }
        return Stream.concat(
                        tasks.stream().limit(Task.MOST_OF_A_KIND),
                        Stream.of(Task.of(
                                        Instant.EPOCH,
                                        "More timelocks",
                                        "You have more open timelocks than are shown here.",
                                        "/timelocks")
                                .doneBy(open.link("See all"))))
                .toList();
    }

    private static Stream<Task> toClaim(Visit visit, TimelockView lock) {
        TimeBound bound = lock.timeBound();
        return switch (LockPhase.of(lock, visit.now())) {
            case CLAIMABLE ->
                Stream.of(task(
                                visit,
                                lock,
                                "Claim money from " + giver(visit, lock),
                                (bound.kind() == TimeBound.Kind.Before ? "Claim it by " : "It unlocked on ")
                                        + visit.show().time(bound.timestamp())
                                        + '.'
                                        + (lock.claimants().size() > 1 ? " The first to claim takes all of it." : ""))
                        .toned(bound.kind() == TimeBound.Kind.Before ? Tone.WARNING : Tone.GOOD)
                        .doneBy(Action.command("Claim", lock.id().source() + "/claim")));
            case LOCKED ->
                Stream.of(task(
                                visit,
                                lock,
                                "Money from " + giver(visit, lock),
                                "It is in a timelock, which opens "
                                        + visit.show().fromNow(bound.timestamp()) + '.')
                        .heldUntil(visit.show().time(bound.timestamp())));
            case EXPIRED, CLAIMED, RECLAIMED -> Stream.empty();
        };
    }

    private static Stream<Task> toTakeBack(Visit visit, TimelockView lock) {
        return LockPhase.of(lock, visit.now()) != LockPhase.EXPIRED
                ? Stream.empty()
                : Stream.of(task(
                                visit,
                                lock,
                                "Take back unclaimed money",
                                "Nobody claimed your timelock by "
                                        + visit.show().time(lock.timeBound().timestamp()) + '.')
                        .doneBy(Action.command("Take back", lock.id().source() + "/reclaim")));
    }

    private static String giver(Visit visit, TimelockView lock) {
        return visit.is(lock.depositor())
                ? "your timelock"
                : visit.show().name(lock.depositor()).text();
    }

    private static Task task(Visit visit, TimelockView lock, String title, String detail) {
        Instant time = lock.timeBound().timestamp();
        return Task.of(
                        time.isAfter(visit.now()) ? visit.now() : time,
                        title,
                        detail,
                        lock.id().source())
                .worth(visit.show().money(lock.amount(), lock.asset()));
    }
}
