package dev.bursar.loan.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.loan.api.LoanCommand;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.LoanResult;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.LoanTerms;
import dev.bursar.loan.api.LoanView;
import dev.bursar.loan.api.PoolEvent;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.PoolView;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Asking for a loan, and paying it back. */
final class BorrowerForms {
    private BorrowerForms() {}

    static void describe(SitePlan site) {
        site.payableWhile(LoanView.class, loan -> loan.status() == LoanStatus.Active);
        site.form(LoanCommand.RequestLoan.class, "Ask for a loan", BorrowerForms::request);
        site.form(LoanCommand.RepayLoan.class, "Pay", form -> {
            LoanStanding loan = payment(form);
            form.intro(
                            loan.terms().instalments() == null
                                    ? "This loan is repaid in one sum. Paying early costs the same."
                                    : "You can pay what is due and this month's instalment, or a part. To pay more, pay off the loan.")
                    .input("amount", "Amount")
                    .value(loan.isRunning() ? loan.nextPayment() : null);
        });
        site.form(LoanCommand.PayOffLoan.class, "Pay off the loan", form -> {
            LoanStanding loan = payment(form);
            form.intro(
                            loan.terms().instalments() == null
                                    ? "This closes the loan."
                                    : "This closes the loan. You pay interest only up to today.")
                    .input("amount", "Amount")
                    .value(loan.loan().payoffAmount())
                    .hint("It must be exactly " + loan.money(loan.loan().payoffAmount()) + '.');
        });
        site.form(
                        LoanCommand.PayLoanDue.class,
                        "Pay what is due",
                        form -> payment(form.intro("This pays what is due, as far as your balance goes.")))
                .unlisted();
        site.form(LoanCommand.ApplyReceiptToLoan.class, "Apply money to the loan", form -> {})
                .unlisted();
        site.form(LoanCommand.SetLoanAutoPay.class, "Change auto pay", form -> {
            form.intro(
                            "Auto pay takes each payment from your balance when it is due. If your balance is too low, it tries again later.")
                    .did((command, effects) -> "Auto pay is " + (command.enabled() ? "on." : "off."))
                    .will((command, effects) -> command.enabled()
                            ? "Payments will be taken from your balance."
                            : "You will have to make each payment yourself.");
            boolean on = form.target(LoanView.class).autoPay();
            form.title(on ? "Turn off auto pay" : "Turn on auto pay")
                    .input("enabled", "Auto pay")
                    .value(!on)
                    .hidden();
        });
        site.form(LoanCommand.RecoverLoan.class, "Make good the loss", BorrowerForms::recover);
        site.form(LoanCommand.CancelLoan.class, "Cancel the request", form -> {
            form.intro("Nothing has been lent, and what was staked on the loan is freed.")
                    .warn(
                            "A cancelled request cannot be opened again. A new one may get another rate, and needs new vouches.");
            LoanStanding loan = LoanStanding.of(form);
            form.inWords(command -> "Cancel the request of %s for a loan of %s"
                            .formatted(loan.borrower(), loan.money(loan.terms().amount())))
                    .did((command, effects) -> "You cancelled the request for %s."
                            .formatted(loan.money(loan.terms().amount())));
        });
    }

    private static void request(FormDesign<LoanCommand.RequestLoan> form) {
        Visit visit = form.visit();
        form.intro("Your rate is fixed when you ask. The money is paid out once lenders have vouched for you.")
                .order("pool", "amount", "termSeconds", "instalments", "autoPay")
                .will((command, effects) -> outlook(
                        visit, effects.first(LoanEvent.LoanRequested.class).orElseThrow()))
                .did((command, effects) -> "You asked for %s, and will repay %s if it is paid out."
                        .formatted(
                                Pools.money(visit, command.pool(), command.amount()),
                                Pools.money(
                                        visit,
                                        command.pool(),
                                        effects.result(LoanResult.LoanPrice.class)
                                                .repaymentAmount())))
                .complete(body -> Refusal.require(
                        !body.has("termSeconds") || !body.has("instalments"),
                        CommonError.InvalidValue,
                        "Choose a term for one sum, or a number of instalments, and leave the other empty."));
        form.input("id", "Name for the loan");
        form.input("termSeconds", "Repay in one sum after").hint("Leave it empty for the pool's usual term.");
        form.input("instalments", "Or in monthly instalments").hint("How many, if the pool offers them.");
        form.input("autoPay", "Auto pay")
                .choices(List.of(new Choice("true", "On")))
                .blank("Off")
                .hint("Takes each payment from your balance when it is due.");
        List<PoolView> pools = Pools.all(visit).first(Pools.MOST + 1);
        if (pools.size() <= Pools.MOST) {
            form.input("pool")
                    .choices(pools.stream()
                            .map(pool -> Choice.of(
                                    pool.id(),
                                    Pools.name(pool.id()) + " (" + pool.asset().value() + ')'))
                            .toList());
            if (pools.stream().allMatch(pool -> pool.settings().maxInstalments() < 2)) {
                form.input("instalments").omit();
            }
        }
        if (pools.size() == 1) {
            form.input("termSeconds")
                    .hint("Leave it empty for the usual %s."
                            .formatted(
                                    form.show().duration(pools.get(0).settings().termSeconds())));
        }
        pools.stream()
                .filter(pool -> pools.size() == 1 || pool.id().value().equals(visit.parameter("pool")))
                .forEach(pool -> form.aside(
                        new LoanOffer(visit, pool).card(Pools.name(pool.id()).text())));
    }

    private static String outlook(Visit visit, LoanEvent.LoanRequested request) {
        PoolId pool = request.ref().pool();
        LoanTerms terms = request.terms();
        Amount fee = terms.lateFee();
        return "You will receive %s if you get %s by %s. You will then owe %s.%s"
                .formatted(
                        Pools.money(visit, pool, terms.amount()),
                        LoanWords.needed(Pools.money(visit, pool, terms.minCapital()), terms.minVouches()),
                        visit.show().day(terms.expiresAt()),
                        LoanWords.repayment(visit, pool, terms),
                        fee == null || fee.isZero()
                                ? ""
                                : " An instalment that is over %s late costs %s more."
                                        .formatted(
                                                visit.show().duration(terms.lateFeeAfterSeconds()),
                                                Pools.money(visit, pool, fee)));
    }

    private static LoanStanding payment(FormDesign<?> form) {
        LoanStanding loan = LoanStanding.of(form);
        form.will((command, effects) -> "You will pay " + paid(loan, effects, "will be"))
                .did((command, effects) -> "You paid " + paid(loan, effects, "is"))
                .fellShortIf((command, effects) -> stillDue(loan, effects).isPositive());
        return loan;
    }

    private static String paid(LoanStanding loan, Effects effects, String is) {
        PoolEvent.RepaymentReceived payment =
                effects.first(PoolEvent.RepaymentReceived.class).orElseThrow();
        Amount unpaid = stillDue(loan, effects);
        String after = payment.dueAt() == null
                ? "The loan %s repaid.".formatted(is)
                : unpaid.isPositive()
                        ? "%s %s left overdue.".formatted(loan.money(unpaid), is)
                        : "The next payment is due on %s."
                                .formatted(loan.visit().show().day(payment.dueAt()));
        return "%s to the pool: %s. %s"
                .formatted(
                        loan.money(payment.amount()),
                        LoanWords.parts(
                                loan.visit(),
                                loan.loan().pool(),
                                List.of(
                                        Map.entry("of principal", payment.principal()),
                                        Map.entry("of interest", payment.interest()),
                                        Map.entry("of late fees", payment.fee()))),
                        after);
    }

    private static Amount stillDue(LoanStanding before, Effects effects) {
        return before.loan()
                .amountDue()
                .minus(Amount.sum(effects.all(PoolEvent.RepaymentReceived.class), PoolEvent.RepaymentReceived::amount));
    }

    private static void recover(FormDesign<LoanCommand.RecoverLoan> form) {
        form.intro("This pays back those who lost by the default. It gives back no stars, and lifts no ban.");
        LoanStanding loan = LoanStanding.of(form);
        Function<Effects, String> paid = effects -> {
            List<LoanEvent.LoanRecovered> all = effects.all(LoanEvent.LoanRecovered.class);
            return LoanWords.parts(
                    form.visit(),
                    loan.loan().pool(),
                    List.of(
                            Map.entry("to the pool's lenders", Amount.sum(all, LoanEvent.LoanRecovered::toLenders)),
                            Map.entry(
                                    "to those who vouched for you",
                                    Amount.sum(all, LoanEvent.LoanRecovered::toVouchers)),
                            Map.entry("to the pool's reserves", Amount.sum(all, LoanEvent.LoanRecovered::toReserves))));
        };
        form.will((command, effects) -> "You will pay " + paid.apply(effects) + '.')
                .did((command, effects) -> "You paid " + paid.apply(effects) + '.');
        loan.unrecovered()
                .ifPresent(left -> form.input("amount")
                        .value(left)
                        .hint("Any part of the %s that is left.".formatted(loan.money(left))));
    }
}
