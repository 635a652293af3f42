package dev.bursar.loan.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.InputDesign;
import dev.bursar.core.console.screen.Card;
import dev.bursar.loan.api.LoanCommand;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.LoanResult;
import dev.bursar.loan.api.PoolId;
import java.util.function.Function;

/** Vouching for a loan, and ending one that went wrong. */
final class VoucherForms {
    private VoucherForms() {}

    static void describe(SitePlan site) {
        site.form(LoanCommand.VouchForLoan.class, "Vouch", VoucherForms::vouch);
        site.form(LoanCommand.WithdrawVouch.class, "Withdraw your vouch", form -> {
            form.intro("You can do this until the loan is paid out, and vouch again later.");
            LoanStanding loan = LoanStanding.of(form);
            Function<Effects, String> stake = effects -> effects.first(LoanEvent.VouchResolved.class)
                    .map(vouch -> stake(loan, vouch.capital(), vouch.stars()))
                    .orElseThrow();
            form.will((command, effects) -> "Your %s will be free again.".formatted(stake.apply(effects)))
                    .did((command, effects) -> "Your %s are free again.".formatted(stake.apply(effects)));
        });
        site.form(LoanCommand.ExpireLoan.class, "Close the request", form -> {
            form.intro("A request that got too few vouches in time can be closed by anyone.");
            LoanStanding loan = LoanStanding.of(form);
            String freed = loan.loan().vouches().isEmpty()
                    ? "Nothing was staked on it."
                    : "This frees the %s that was staked on it."
                            .formatted(loan.money(loan.loan().totalCapital()));
            form.will((command, effects) -> freed).did((command, effects) -> "You closed the request. " + freed);
        });
        site.form(LoanCommand.CheckLoanDefault.class, "Declare a default", form -> {
            Visit visit = form.visit();
            form.intro(
                            "This writes the loan off. Those who vouched bear the loss first, then the reserves, then all lenders.")
                    .warn(
                            "A default cannot be taken back. The borrower and those who vouched lose stars, and may be banned.")
                    .will((command, effects) -> "This will write off " + loss(visit, effects, "will lose"))
                    .did((command, effects) -> "You declared a default, and wrote off " + loss(visit, effects, "lost"));
        });
    }

    private static void vouch(FormDesign<LoanCommand.VouchForLoan> form) {
        Visit visit = form.visit();
        form.intro(
                        "You stake some of your money in the pool, and some of your stars. The money goes on earning. If the borrower defaults, you lose first.")
                .order("capital", "stars");
        form.input("capitalBps").omit();
        InputDesign capital = form.input("capital", "Amount to stake").required();
        InputDesign stars = form.input("stars", "Stars to stake").value(1L);
        LoanStanding loan = LoanStanding.of(form);
        form.will((command, effects) -> "You will stake %s on %s, and lose them in a default. %s"
                        .formatted(
                                stake(loan, staked(effects), command.stars()),
                                loan.borrower(),
                                outcome(loan, effects, "will be")))
                .did((command, effects) -> "You staked %s. %s"
                        .formatted(stake(loan, staked(effects), command.stars()), outcome(loan, effects, "was")))
                .aside(new Card("Terms", LoanSchedule.termsOf(loan)))
                .aside(ReputationPages.card(
                        "The borrower's record", visit, loan.loan().borrower()));
        Amount free = Pools.position(visit, loan.loan().pool()).one().available();
        Amount rest = loan.uncovered();
        capital.value(rest.min(free).isPositive() ? rest.min(free) : null)
                .hint("%s You have %s in the pool that is not staked."
                        .formatted(
                                rest.isZero()
                                        ? "The loan is covered, so any amount will do."
                                        : "The rest that the loan needs is %s.".formatted(loan.money(rest)),
                                loan.money(free)));
        ReputationPages.of(visit, visit.party())
                .ifPresent(own -> stars.hint("You have %s. Staked stars come back when the loan is repaid."
                        .formatted(Words.count(own.stars(), "free star"))));
    }

    private static Amount staked(Effects effects) {
        return effects.result(LoanResult.VouchOutcome.class).capital();
    }

    private static String stake(LoanStanding loan, Amount capital, long stars) {
        return loan.money(capital) + " and " + Words.count(stars, "star");
    }

    private static String outcome(LoanStanding before, Effects effects, String was) {
        return effects.first(LoanEvent.LoanDisbursed.class)
                .map(paid -> "That completes the loan, so %s %s paid out of the pool."
                        .formatted(before.money(paid.amount()), was))
                .orElseGet(() -> "The loan then still needs %s."
                        .formatted(LoanWords.needed(
                                before.money(before.uncovered()
                                        .minus(staked(effects))
                                        .max(Amount.ZERO)),
                                before.terms().minVouches()
                                        - before.loan().vouches().size()
                                        - 1)));
    }

    private static String loss(Visit visit, Effects effects, String lost) {
        LoanEvent.LoanDefaulted loss =
                effects.first(LoanEvent.LoanDefaulted.class).orElseThrow();
        PoolId pool = loss.ref().pool();
        return "%s, taking %s.%s"
                .formatted(
                        Pools.money(visit, pool, loss.amount()),
                        LoanWords.losses(visit, loss),
                        effects.all(LoanEvent.VouchResolved.class).stream()
                                .filter(vouch -> visit.is(vouch.voucher()))
                                .map(own -> " You %s %s and %s of your stake."
                                        .formatted(
                                                lost,
                                                Pools.money(visit, pool, own.capitalLost()),
                                                Words.count(own.stars(), "star")))
                                .findFirst()
                                .orElse(""));
    }
}
