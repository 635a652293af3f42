package dev.bursar.loan.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.loan.api.InstalmentView;
import dev.bursar.loan.api.LoanError;
import dev.bursar.loan.api.LoanTerms;
import dev.bursar.loan.api.LoanView;
import dev.bursar.loan.api.PoolPositionView;
import dev.bursar.loan.api.PoolView;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.node.JsonNodeFactory;

/** A loan's figures and next steps, for its borrower, those who vouch for it, and staff. */
final class LoanPage {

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
        LoanCards cards = new LoanCards(standing);
        (standing.isPending() ? List.of(cards.vouches(), cards.schedule()) : List.of(cards.schedule(), cards.vouches()))
                .forEach(screen::add);
        return screen.add(cards.history())
                .aside(new Card("Terms", LoanSchedule.termsOf(standing)))
                .aside(cards.paying())
                .aside(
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

    private Action command(String text, String name) {
        return Action.command(text, standing.path() + '/' + name);
    }
}
