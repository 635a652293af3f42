package dev.bursar.timelock.console;

import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.timelock.api.TimeBound;
import dev.bursar.timelock.api.TimelockStatus;
import dev.bursar.timelock.api.TimelockView;
import java.util.List;

final class TimelockScreens {
    private TimelockScreens() {}

    static Screen list(Visit visit) {
        Show show = visit.show();
        PagedList<TimelockView> locks =
                new PagedList<>(visit.query("/timelocks", TimelockView.class).newestFirst(), form -> {
                    form.order("status")
                            .input("status")
                            .choices(List.of(
                                    new Choice("Open", "Locked, claimable or expired"),
                                    new Choice("Claimed", "Claimed"),
                                    new Choice("Reclaimed", "Taken back")));
                    form.input("depositor", "From");
                    form.input("claimant", "For");
                });
        return new Screen("Timelocks")
                .state("Money set aside for someone to claim from a date, or until a deadline.")
                .next(Action.command("Lock money", "/timelocks"))
                .add(
                        locks.card(
                                "",
                                items -> DataTable.of(items)
                                        .column(
                                                "Timelock",
                                                lock -> Shown.link(
                                                                Show.shortId(lock.id()),
                                                                lock.id().source())
                                                        .withNote("From " + TimelockWords.who(visit, lock.depositor())))
                                        .column(
                                                "For",
                                                lock -> Shown.text(
                                                        lock.claimants().size() > 2
                                                                ? "Any of "
                                                                        + lock.claimants()
                                                                                .size() + " people"
                                                                : TimelockWords.anyOf(visit, lock.claimants())))
                                        .column(
                                                "Can be claimed",
                                                lock -> Shown.label(
                                                        Words.capitalized(TimelockWords.when(visit, lock.timeBound()))))
                                        .amount("Amount", lock -> show.money(lock.amount(), lock.asset()))
                                        .status(
                                                "Status",
                                                lock -> LockPhase.of(lock, visit.now())
                                                        .badge())
                                        .ifEmpty(
                                                "No timelocks yet. Lock money for a bonus, a holdback or an offer with a deadline.")));
    }

    static Screen one(Visit visit, String id) {
        TimelockView lock = visit.query("/timelocks/" + id, TimelockView.class).one();
        Show show = visit.show();
        String path = lock.id().source();
        TimeBound bound = lock.timeBound();
        LockPhase phase = LockPhase.of(lock, visit.now());
        boolean open = lock.status() == TimelockStatus.Open;
        boolean hasDeadline = bound.kind() == TimeBound.Kind.Before;
        return new Screen(show.name(lock.id()).text())
                .below("Timelocks", "/timelocks")
                .status(phase.badge())
                .state(state(visit, lock, phase))
                .figure("Amount", show.money(lock.amount(), lock.asset()))
                .figure(
                        hasDeadline ? "Deadline" : "Unlock date",
                        show.day(bound.timestamp()).withNote(show.fromNow(bound.timestamp())))
                .figure("Still held", show.money(lock.balance(), lock.asset()))
                .next(Action.command("Claim", path + "/claim").onlyIf(open))
                .next(Action.command("Take back", path + "/reclaim").onlyIf(open && hasDeadline))
                .add(new Timeline(visit).of(lock.id()))
                .aside(new Card(
                                "Terms",
                                new Facts()
                                        .add("From", show.name(lock.depositor()))
                                        .add("For", TimelockWords.anyOf(visit, lock.claimants()))
                                        .add("Can be claimed", Words.capitalized(TimelockWords.when(visit, bound)))
                                        .add("If nobody claims", hasDeadline ? "It can be taken back" : "It stays here")
                                        .add("Claimed by", show.name(lock.claimedBy())))
                        .footer(Timeline.statementOf(lock.id().account(), visit)));
    }

    private static String state(Visit visit, TimelockView lock, LockPhase phase) {
        Shown money = visit.show().money(lock.amount(), lock.asset());
        Shown time = visit.show().time(lock.timeBound().timestamp());
        String claimants = TimelockWords.anyOf(visit, lock.claimants());
        String depositor = TimelockWords.who(visit, lock.depositor());
        String race = lock.claimants().size() > 1 ? " The first to claim takes all of it." : "";
        return Words.capitalized(
                switch (phase) {
                    case LOCKED -> "Locked until %s. Then %s can claim %s.%s".formatted(time, claimants, money, race);
                    case CLAIMABLE ->
                        "%s can claim %s %s.%s"
                                .formatted(
                                        claimants,
                                        money,
                                        lock.timeBound().kind() == TimeBound.Kind.Before ? "until " + time : "now",
                                        race);
                    case EXPIRED ->
                        "Nobody claimed it by %s, so %s can take back %s.".formatted(time, depositor, money);
                    case CLAIMED -> "%s claimed %s.".formatted(TimelockWords.who(visit, lock.claimedBy()), money);
                    case RECLAIMED -> "Nobody claimed it by %s, and %s took back %s.".formatted(time, depositor, money);
                });
    }
}
