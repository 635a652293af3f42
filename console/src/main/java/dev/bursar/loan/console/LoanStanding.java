package dev.bursar.loan.console;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Amount;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.loan.api.InstalmentView;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.LoanTerms;
import dev.bursar.loan.api.LoanView;
import dev.bursar.loan.api.Vouch;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** How a loan really stands. Time changes no stored status, so that alone does not tell. */
record LoanStanding(Visit visit, LoanView loan) {
    static LoanStanding at(Visit visit, String id) {
        return new LoanStanding(
                visit, visit.query("/loans/" + id, LoanView.class).one());
    }

    static LoanStanding of(FormDesign<?> form) {
        return new LoanStanding(form.visit(), form.target(LoanView.class));
    }

    LoanTerms terms() {
        return loan.terms();
    }

    String path() {
        return loan.id().source();
    }

    Shown money(Amount amount) {
        return Pools.money(visit, loan.pool(), amount);
    }

    Shown borrower() {
        return visit.show().name(loan.borrower());
    }

    boolean isMine() {
        return visit.is(loan.borrower());
    }

    boolean isRunning() {
        return loan.status() == LoanStatus.Active;
    }

    boolean isPending() {
        return loan.status() == LoanStatus.Pending;
    }

    boolean hasLapsed() {
        return isPending() && visit.now().isAfter(terms().expiresAt());
    }

    boolean isDefaultable() {
        return isRunning() && visit.now().isAfter(graceEnds());
    }

    /** Only for a running loan. */
    Instant dueAt() {
        return requireNonNull(loan.dueAt());
    }

    Instant graceEnds() {
        return dueAt().plusSeconds(terms().graceSeconds());
    }

    Optional<Vouch> myVouch() {
        return loan.vouches().stream()
                .filter(vouch -> visit.is(vouch.voucher()))
                .findFirst();
    }

    Amount uncovered() {
        return terms().minCapital().minus(loan.totalCapital()).max(Amount.ZERO);
    }

    /** "360.00 USD more, from at least 1 more lender". */
    String stillNeeded() {
        return LoanWords.needed(
                money(uncovered()), terms().minVouches() - loan.vouches().size());
    }

    List<InstalmentView> schedule() {
        return LoanSchedule.linesOf(visit, loan.id().value()).first(LoanSchedule.MOST_LINES);
    }

    /** What is due, or else what is unpaid of the payment that comes next. */
    Amount nextPayment() {
        if (terms().instalments() == null) {
            return loan.payoffAmount();
        }
        return loan.amountDue().isPositive()
                ? loan.amountDue()
                : schedule().stream()
                        .filter(line -> line.status() == InstalmentView.InstalmentStatus.Upcoming)
                        .map(line -> LoanSchedule.totalOf(line).minus(line.paid()))
                        .filter(Amount::isPositive)
                        .findFirst()
                        .orElse(Amount.ZERO);
    }

    /** What a default cost and has not been made good, for those who may read that event. */
    Optional<Amount> unrecovered() {
        return visit
                .query("/events", CloudEvent.class)
                .with("source", path())
                .with("type", EventCatalog.typeOf(LoanEvent.LoanDefaulted.class).value())
                .first(1)
                .stream()
                .map(line -> ((LoanEvent.LoanDefaulted)
                                new Timeline(visit).read(line).data())
                        .amount()
                        .minus(loan.recovered()))
                .findFirst();
    }

    Shown badge() {
        if (hasLapsed()) {
            return Shown.badge("Lapsed", Tone.WARNING);
        }
        if (isDefaultable()) {
            return Shown.badge("Late, past grace", Tone.BAD);
        }
        if (loan.overdue()) {
            return Shown.badge("Late", Tone.BAD);
        }
        return loan.amountDue().isPositive()
                ? Shown.badge("Due now", Tone.WARNING)
                : visit.show().status(loan.status());
    }

    String inWords() {
        Show show = visit.show();
        String who = isMine() ? "You" : borrower().text();
        Shown amount = money(terms().amount());
        return switch (loan.status()) {
            case Pending ->
                hasLapsed()
                        ? "The request for %s lapsed on %s without enough vouches. Closing it frees what was staked."
                                .formatted(amount, show.day(terms().expiresAt()))
                        : "%s asked for %s. It is paid out if it gets %s by %s."
                                .formatted(who, amount, stillNeeded(), show.time(terms().expiresAt()));
            case Active ->
                "%s borrowed %s on %s. %s"
                        .formatted(
                                who,
                                amount,
                                show.day(loan.disbursedAt()),
                                loan.amountDue().isPositive()
                                        ? "A payment was due on %s.".formatted(show.day(dueAt()))
                                        : "The %s is due on %s%s."
                                                .formatted(
                                                        terms().instalments() == null ? "repayment" : "next instalment",
                                                        show.day(dueAt()),
                                                        loan.autoPay() ? ", by auto pay" : ""));
            case Repaid -> "%s borrowed %s on %s, and repaid it.".formatted(who, amount, show.day(loan.disbursedAt()));
            case Defaulted ->
                "%s borrowed %s on %s, and defaulted.".formatted(who, amount, show.day(loan.disbursedAt()));
            case Cancelled -> "The request for %s was cancelled. Nothing was lent.".formatted(amount);
            case Expired ->
                "The request for %s did not get enough vouches in time. Nothing was lent.".formatted(amount);
        };
    }

    /** For a running loan with a payment due. */
    String consequence() {
        return isDefaultable()
                ? "The grace period ended on %s, so anyone may declare the loan in default."
                        .formatted(visit.show().day(graceEnds()))
                : "Unless it is paid by %s, the loan can be declared in default."
                        .formatted(visit.show().time(graceEnds()));
    }
}
