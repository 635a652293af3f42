package dev.bursar.loan.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Meter;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.loan.api.InstalmentView;
import dev.bursar.loan.api.LoanError;
import dev.bursar.loan.api.LoanTerms;
import dev.bursar.loan.api.LoanView;
import dev.bursar.loan.api.PoolEvent;
import dev.bursar.loan.api.PoolPositionView;
import dev.bursar.loan.api.PoolView;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.node.JsonNodeFactory;

/** One loan, for its borrower, those who vouch for it, and staff. */
final class LoanPage {
    private static final int ROWS = 8;
    private static final int LINES = 4;
    private static final int MOST_VOUCHES = 50;
    private static final int PAYMENTS_SEARCHED = 100;

    private final LoanStanding standing;
    private final Visit visit;
    private final LoanView loan;
    private final LoanTerms terms;
    private final Screen screen;

    LoanPage(LoanStanding standing) {
        this.standing = standing;
        visit = standing.visit();
        loan = standing.loan();
        terms = loan.terms();
        screen = new Screen(Loans.name(loan.id()).text());
    }

    Screen screen() {
        screen.below("Loans", "/loans").status(standing.badge()).state(standing.inWords());
        switch (loan.status()) {
            case Pending -> pending();
            case Active -> running();
            case Defaulted -> defaulted();
            case Repaid ->
                screen.figure("Borrowed", standing.money(terms.amount()))
                        .figure("Paid in all", standing.money(Amount.sum(standing.schedule(), InstalmentView::paid)))
                        .figure("Rate", LoanWords.rate(visit, terms));
            case Cancelled, Expired ->
                screen.figure("Asked for", standing.money(terms.amount())).figure("Rate", LoanWords.rate(visit, terms));
        }
        (standing.isPending() ? List.of(vouches(), schedule()) : List.of(schedule(), vouches())).forEach(screen::add);
        screen.add(history()).aside(new Card("Terms", LoanSchedule.termsOf(standing)));
        if ((standing.isPending() || standing.isRunning()) && (standing.isMine() || visit.readsEverything())) {
            screen.aside(new Card(
                            "Paying",
                            new Facts()
                                    .add(
                                            "Auto pay",
                                            Shown.label(loan.autoPay() ? "On" : "Off"),
                                            command(loan.autoPay() ? "Turn off" : "Turn on", "set-auto-pay")
                                                    .with("enabled", !loan.autoPay()))
                                    .add(
                                            "Payment reference",
                                            standing.isRunning() ? Shown.code(loan.paymentReference()) : null))
                    .about(standing.isRunning() ? "A bank transfer that quotes the reference goes to this loan." : ""));
        }
        return screen.aside(
                standing.isMine()
                        ? new Card("")
                        : ReputationPages.card("The borrower's record", visit, loan.borrower()));
    }

    private void pending() {
        screen.figure("Asked for", standing.money(terms.amount()))
                .figure("Rate", LoanWords.rate(visit, terms))
                .figure("To repay", standing.money(terms.repaymentAmount()))
                .figure("Still to vouch", standing.money(standing.uncovered()));
        if (standing.hasLapsed()) {
            screen.next(command("Close the request", "expire"));
        } else if (!standing.isMine() && standing.myVouch().isEmpty()) {
            Optional<PoolPositionView> part = Pools.position(visit, loan.pool()).ifReadable();
            boolean lacksStars = part.filter(mine -> !mine.canVouch()).isPresent();
            boolean lacksMoney = part.filter(mine -> mine.available().isZero()).isPresent();
            screen.next(command("Vouch", "vouch")
                            .closedIf(
                                    lacksMoney,
                                    "You vouch with money that you have in the pool and have not staked, and you have none.")
                            .closed(lacksStars ? whyNoVouch() : null))
                    .next(Action.command("Deposit into the pool", loan.pool().source() + "/deposit")
                            .onlyIf(lacksMoney && !lacksStars));
        }
        screen.offer(command("Withdraw your vouch", "withdraw-vouch")
                        .onlyIf(standing.myVouch().isPresent()))
                .offer(command("Cancel the request", "cancel").dangerous().onlyIf(!standing.hasLapsed()));
    }

    private String whyNoVouch() {
        return ReputationPages.of(visit, visit.party())
                .flatMap(own -> own.banned()
                        ? Optional.of("You are banned from vouching.")
                        : visit.query(loan.pool().source(), PoolView.class)
                                .ifReadable()
                                .map(pool -> "Vouching takes %s, and you have %d."
                                        .formatted(
                                                Words.count(pool.settings().minStarsToVouch(), "free star"),
                                                own.stars())))
                .orElse("You have too few free stars to vouch.");
    }

    private void running() {
        boolean due = loan.amountDue().isPositive();
        boolean monthly = terms.instalments() != null;
        Amount next = standing.nextPayment();
        screen.figure(due ? "Due now" : monthly ? "Next instalment" : "To repay", standing.money(next))
                .figure(
                        due ? "Was due" : "Due",
                        visit.show().day(standing.dueAt()).withNote(visit.show().fromNow(standing.dueAt())))
                .figure(
                        monthly ? "To pay off today" : "Borrowed",
                        standing.money(monthly ? loan.payoffAmount() : terms.amount()))
                .figure("Rate", LoanWords.rate(visit, terms));
        if (due) {
            screen.alert(
                    loan.overdue() ? Tone.BAD : Tone.WARNING,
                    standing.money(next) + " is unpaid. " + standing.consequence());
        }
        if (standing.isMine()) {
            screen.next(
                            command(due ? "Pay what is due" : monthly ? "Pay the instalment" : "Repay", "repay")
                                    .closedIf(
                                            isTooEarly(next),
                                            "This month's instalment is paid. The next can be paid in the month before it is due."))
                    .offer(command("Pay off the loan", "pay-off").onlyIf(monthly));
        } else {
            screen.next(command("Declare a default", "check-default").onlyIf(loan.overdue()));
        }
    }

    private boolean isTooEarly(Amount payment) {
        return Effects.problemIn(visit.rehearse(
                        standing.path() + "/repay",
                        JsonNodeFactory.instance.objectNode().put("amount", payment.toString())))
                .filter(problem -> problem.code().equals(LoanError.InvalidRepaymentAmount.name()))
                .isPresent();
    }

    private void defaulted() {
        Optional<Amount> left = standing.unrecovered();
        screen.figure("Borrowed", standing.money(terms.amount()));
        left.ifPresent(amount -> screen.figure("Lost", standing.money(amount.plus(loan.recovered()))));
        screen.figure("Made good", standing.money(loan.recovered()));
        left.ifPresent(amount -> screen.figure("Still to make good", standing.money(amount)));
        screen.next(command("Make good the loss", "recover")
                .onlyIf(left.filter(Amount::isZero).isEmpty()));
    }

    private Card vouches() {
        Card card = new Card("Vouches");
        if (standing.isPending()) {
            card.add(Meter.of(
                    "Vouched so far",
                    loan.totalCapital(),
                    terms.minCapital(),
                    standing.money(loan.totalCapital()) + " of " + standing.money(terms.minCapital()),
                    Tone.GOING));
        }
        return card.about(
                        loan.vouches().size() > MOST_VOUCHES
                                ? "The first %d of %d."
                                        .formatted(MOST_VOUCHES, loan.vouches().size())
                                : "")
                .add(DataTable.of(loan.vouches().stream().limit(MOST_VOUCHES).toList())
                        .column(
                                "Lender",
                                vouch -> (visit.is(vouch.voucher())
                                                ? Shown.text("You")
                                                : visit.show().name(vouch.voucher()))
                                        .withNote(visit.show().day(vouch.createdAt())))
                        .number("Stars", vouch -> Shown.count(vouch.stars()))
                        .amount("Staked", vouch -> standing.money(vouch.capital()))
                        .status("Status", vouch -> visit.show().status(vouch.status())));
    }

    /** From the last payment made. */
    private Card schedule() {
        if (loan.disbursedAt() == null && !standing.isPending()) {
            return new Card("");
        }
        List<InstalmentView> lines = standing.schedule();
        long paid = lines.stream()
                .takeWhile(line -> line.status() == InstalmentView.InstalmentStatus.Paid)
                .count();
        return new Card(
                        "Schedule",
                        new LoanSchedule(visit, loan.pool(), loan.status())
                                .brief(lines.stream()
                                        .skip(Math.max(0, Math.min(paid - 1, lines.size() - LINES)))
                                        .limit(LINES)
                                        .toList()))
                .about(
                        lines.size() > 1 && standing.isRunning()
                                ? "Paid so far: %d of %d instalments.".formatted(paid, lines.size())
                                : "")
                .footer(Action.link("The whole schedule, to print", standing.path() + "/schedule"));
    }

    /** A payment is its pool's event, so the loan's own history lacks them. */
    private Card history() {
        Timeline timeline = new Timeline(visit);
        Lookup<CloudEvent> events = visit.query("/events", CloudEvent.class).newestFirst();
        Lookup<CloudEvent> own = events.with("source", standing.path());
        Stream<CloudEvent> payments = loan.disbursedAt() == null
                ? Stream.empty()
                : events
                        .with("source", loan.pool().source())
                        .with("party", loan.borrower())
                        .with("from", loan.disbursedAt())
                        .with(
                                "type",
                                EventCatalog.typeOf(PoolEvent.RepaymentReceived.class)
                                        .value())
                        .first(PAYMENTS_SEARCHED)
                        .stream()
                        .filter(line -> timeline.read(line).data() instanceof PoolEvent.RepaymentReceived payment
                                && payment.loan().equals(loan.id()));
        List<CloudEvent> latest = Stream.concat(own.first(ROWS + 1).stream(), payments)
                .sorted(Comparator.comparingLong(line -> -timeline.read(line).position()))
                .toList();
        return new Card("History", timeline.table(latest.stream().limit(ROWS).toList()))
                .footer(own.link("See all").onlyIf(latest.size() > ROWS));
    }

    private Action command(String text, String name) {
        return Action.command(text, standing.path() + '/' + name);
    }
}
