package dev.bursar.loan.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.LoanView;
import dev.bursar.loan.api.PoolPositionView;
import dev.bursar.loan.api.PoolView;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What waits for a borrower, a lender and the admin. */
record LoanTasks(Visit visit) {
    List<Task> all() {
        List<Task> tasks = new ArrayList<>();
        Lookup<LoanView> own = Loans.of(visit, visit.party());
        if (own.hasAny()) {
            Lookup<LoanView> running = own.with("status", LoanStatus.Active);
            tasks.addAll(each(running.with("overdue", true), "late loans", loan -> Optional.of(payment(loan))));
            tasks.addAll(each(running.with("overdue", false), "loans to repay", loan -> Optional.of(payment(loan))));
            tasks.addAll(
                    each(own.with("status", LoanStatus.Pending), "loan requests", loan -> Optional.of(request(loan))));
            tasks.addAll(each(own.with("status", LoanStatus.Defaulted), "defaulted loans", this::loss));
        }
        List<PoolView> lentTo = Pools.lentToBy(visit, visit.party()).first(Task.MOST_OF_A_KIND);
        (visit.has(Who.ADMIN) ? Pools.all(visit).first(Pools.MOST) : lentTo)
                .forEach(pool -> tasks.addAll(defaults(pool)));
        if (!lentTo.isEmpty()) {
            tasks.addAll(each(
                    Loans.all(visit).with("voucher", visit.party()).with("overdue", true),
                    "late loans that you vouched for",
                    this::lateForVoucher));
        }
        lentTo.forEach(pool -> Pools.position(visit, pool.id())
                .ifReadable()
                .filter(part -> part.staked().isPositive()
                        || (part.canVouch() && part.available().isPositive()))
                .ifPresent(part -> tasks.addAll(each(
                        Loans.all(visit)
                                .with("pool", pool.id())
                                .with("status", LoanStatus.Pending)
                                .newestFirst(),
                        "loans that seek vouches",
                        loan -> toVouchFor(loan, part)))));
        return tasks;
    }

    private List<Task> each(Lookup<LoanView> list, String plural, Function<LoanStanding, Optional<Task>> taskOf) {
        List<LoanView> loans = list.first(Task.MOST_OF_A_KIND + 1);
        List<Task> tasks = new ArrayList<>(loans.stream()
                .limit(Task.MOST_OF_A_KIND)
                .flatMap(loan -> taskOf.apply(new LoanStanding(visit, loan)).stream())
                .toList());
        if (loans.size() > Task.MOST_OF_A_KIND) {
            tasks.add(more(plural, loans.get(Task.MOST_OF_A_KIND).requestedAt(), list));
        }
        return tasks;
    }

    private static Task more(String plural, Instant since, Lookup<LoanView> list) {
        return Task.of(
                        since,
                        "More " + plural,
                        "Only the first %d are shown here.".formatted(Task.MOST_OF_A_KIND),
                        list.path())
                .doneBy(list.link("See all"));
    }

    private Task payment(LoanStanding standing) {
        LoanView loan = standing.loan();
        Shown amount = standing.money(standing.nextPayment());
        if (loan.amountDue().isZero()) {
            return Task.of(
                            loan.requestedAt(),
                            "Next payment on " + name(standing),
                            loan.autoPay()
                                    ? "Auto pay takes it from your balance when it is due."
                                    : "It is not due yet. Auto pay is off.",
                            standing.path())
                    .worth(amount)
                    .dueOn(visit.show().day(standing.dueAt()));
        }
        return Task.of(
                        standing.dueAt(),
                        "Your payment on %s is %s".formatted(name(standing), loan.overdue() ? "late" : "due"),
                        standing.consequence(),
                        standing.path())
                .worth(amount)
                .toned(loan.overdue() ? Tone.BAD : Tone.WARNING)
                .doneBy(Action.command("Pay", standing.path() + "/repay"));
    }

    private Task request(LoanStanding standing) {
        return standing.hasLapsed()
                ? lapsed(standing).worth(standing.money(standing.terms().amount()))
                : Task.of(
                                standing.loan().requestedAt(),
                                "Your %s seeks vouches".formatted(name(standing)),
                                "It is paid out as soon as it gets %s. Otherwise it lapses on %s."
                                        .formatted(
                                                standing.stillNeeded(),
                                                visit.show()
                                                        .day(standing.terms().expiresAt())),
                                standing.path())
                        .worth(standing.money(standing.terms().amount()))
                        .toned(Tone.NEUTRAL);
    }

    private Task lapsed(LoanStanding standing) {
        return Task.of(
                        standing.terms().expiresAt(),
                        "The request for %s has lapsed".formatted(name(standing)),
                        "Closing it frees what was staked on it.",
                        standing.path())
                .doneBy(Action.command("Close", standing.path() + "/expire"));
    }

    private Optional<Task> loss(LoanStanding standing) {
        return standing.unrecovered()
                .filter(Amount::isPositive)
                .map(left -> Task.of(
                                standing.dueAt(),
                                "You defaulted on " + name(standing),
                                "You can make good what it cost others, in part or in full.",
                                standing.path())
                        .worth(standing.money(left))
                        .toned(Tone.WARNING)
                        .doneBy(Action.command("Make good", standing.path() + "/recover")));
    }

    private List<Task> defaults(PoolView pool) {
        List<Task> tasks = new ArrayList<>(pool.defaultableLoans().stream()
                .limit(Task.MOST_OF_A_KIND)
                .flatMap(id -> visit.query(id.source(), LoanView.class).ifReadable().stream())
                .map(loan -> new LoanStanding(visit, loan))
                .filter(standing -> standing.isDefaultable() && !standing.isMine())
                .map(standing -> Task.of(
                                standing.graceEnds(),
                                Words.capitalized(name(standing)) + " can be declared in default",
                                "%s has not paid, and the grace period is over. Deposits and withdrawals wait until this is settled."
                                        .formatted(standing.borrower()),
                                standing.path())
                        .worth(standing.money(standing.loan().principalOutstanding()))
                        .toned(Tone.BAD)
                        .doneBy(Action.command("Declare a default", standing.path() + "/check-default")))
                .toList());
        if (pool.defaultableLoans().size() > Task.MOST_OF_A_KIND) {
            tasks.add(more(
                    "loans past their grace period",
                    visit.now(),
                    Loans.all(visit).with("pool", pool.id()).with("overdue", true)));
        }
        return tasks;
    }

    private Optional<Task> lateForVoucher(LoanStanding standing) {
        return standing.myVouch()
                .filter(vouch -> !standing.isDefaultable())
                .map(vouch -> Task.of(
                                standing.dueAt(),
                                "%s is late on %s".formatted(standing.borrower(), name(standing)),
                                "Your stake is at risk. " + standing.consequence(),
                                standing.path())
                        .worth(standing.money(vouch.capital()))
                        .toned(Tone.WARNING));
    }

    private Optional<Task> toVouchFor(LoanStanding standing, PoolPositionView part) {
        if (standing.hasLapsed()) {
            return standing.myVouch().map(vouch -> lapsed(standing).worth(standing.money(vouch.capital())));
        }
        if (standing.isMine()
                || standing.myVouch().isPresent()
                || !part.canVouch()
                || part.available().isZero()) {
            return Optional.empty();
        }
        return Optional.of(Task.of(
                        standing.loan().requestedAt(),
                        standing.borrower() + " asks for a loan",
                        "It needs %s by %s."
                                .formatted(
                                        standing.stillNeeded(),
                                        visit.show().day(standing.terms().expiresAt())),
                        standing.path())
                .worth(standing.money(standing.terms().amount()))
                .doneBy(Action.command("Vouch", standing.path() + "/vouch")));
    }

    private static String name(LoanStanding standing) {
        return Words.lowered(Loans.name(standing.loan().id()).text());
    }
}
