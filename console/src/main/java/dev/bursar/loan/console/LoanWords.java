package dev.bursar.loan.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.loan.api.LoanError;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.LoanTerms;
import dev.bursar.loan.api.LoanView;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.Vouch;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The words for loans and vouches. */
final class LoanWords {
    private LoanWords() {}

    static void describe(Lexicon words) {
        words.name(LoanId.class, "Loan", LoanView.class, (visit, loan) -> Loans.name(loan.id()))
                .account(LoanId.KIND, (visit, account) -> visit.show().name(new LoanId(account.ownerId())))
                .title(LoanEvent.LoanRecovered.class, "Loss on a loan made good")
                .status(LoanStatus.Pending, "Seeking vouches", Tone.GOING)
                .status(LoanStatus.Active, "Running", Tone.GOING)
                .tone(Tone.GOOD, LoanStatus.Repaid)
                .tone(Tone.BAD, LoanStatus.Defaulted)
                .status(Vouch.VouchStatus.Active, "At stake", Tone.GOING)
                .status(Vouch.VouchStatus.Fulfilled, "Repaid", Tone.GOOD)
                .tone(Tone.BAD, Vouch.VouchStatus.Defaulted)
                .field(
                        LoanId.class,
                        "termSeconds",
                        "Term",
                        (visit, seconds, record) ->
                                seconds.equals(0L) ? Shown.NONE : visit.show().duration((Long) seconds))
                .field(
                        LoanId.class,
                        "tier",
                        "Size",
                        (visit, tier, record) ->
                                Shown.label(List.of("Small", "Medium", "Large").get((Integer) tier - 1)))
                .field(LoanId.class, "minStars", "Stars the borrower needs", null)
                .field(LoanId.class, "minVouches", "Vouches needed", null)
                .field(LoanId.class, "minCapital", "To be vouched for", null)
                .field(LoanId.class, "capital", "Staked", null)
                .field(LoanId.class, "capitalLost", "Lost", null)
                .field(LoanId.class, "boost", "Stars earned", null)
                .field(LoanId.class, "success", "Loan repaid", null);
        events(words);
        refusals(words);
    }

    static Shown rate(Visit visit, LoanTerms terms) {
        return visit.show()
                .percent(terms.rateBps())
                .withNote(terms.instalments() == null ? "for the whole term" : "a year");
    }

    /** "437.20 USD in one sum after 30 days, at 9.3% for the whole term". */
    static String repayment(Visit visit, PoolId pool, LoanTerms terms) {
        Long count = terms.instalments();
        Amount each = terms.instalmentAmount();
        Shown rate = rate(visit, terms);
        return "%s %s, at %s %s"
                .formatted(
                        Pools.money(visit, pool, terms.repaymentAmount()),
                        count == null || each == null
                                ? "in one sum after " + visit.show().duration(terms.termSeconds())
                                : "in %d monthly instalments of about %s"
                                        .formatted(count, Pools.money(visit, pool, each)),
                        rate,
                        rate.note());
    }

    /** What a request lacks. It always takes one more vouch. */
    static String needed(Shown money, long vouches) {
        BigDecimal number = money.number();
        String count = vouches > 1 ? "at least " + Words.count(vouches, "vouch", "vouches") : "vouches";
        if (number != null && number.signum() == 0) {
            return Words.count(Math.max(1, vouches), "more vouch", "more vouches");
        }
        return count + " for " + money;
    }

    private static void events(Lexicon words) {
        words.event(
                        LoanEvent.LoanRequested.class,
                        (visit, e, stamp) -> "Asked for %s, to repay %s"
                                .formatted(
                                        money(visit, e, e.terms().amount()),
                                        repayment(visit, e.ref().pool(), e.terms())))
                .event(
                        LoanEvent.VouchCreated.class,
                        (visit, e, stamp) -> "Vouched with %s and %s"
                                .formatted(money(visit, e, e.capital()), Words.count(e.stars(), "star")))
                .event(LoanEvent.VouchResolved.class, (visit, e, stamp) -> resolved(visit, e))
                .event(
                        LoanEvent.LoanDisbursed.class,
                        (visit, e, stamp) -> "Paid out %s to %s"
                                .formatted(
                                        money(visit, e, e.amount()),
                                        visit.show().name(e.ref().borrower())))
                .event(
                        LoanEvent.LoanAutoPaySet.class,
                        (visit, e, stamp) -> "Turned auto pay " + (e.enabled() ? "on" : "off"))
                .event(
                        LoanEvent.LoanRepaid.class,
                        (visit, e, stamp) -> "Repaid the loan, with %s in all".formatted(money(visit, e, e.amount())))
                .event(
                        LoanEvent.LoanDefaulted.class,
                        (visit, e, stamp) -> "Declared a default on %s, taking %s"
                                .formatted(money(visit, e, e.amount()), losses(visit, e)))
                .event(
                        LoanEvent.LoanRecovered.class,
                        (visit, e, stamp) -> "Made good %s of the loss".formatted(money(visit, e, e.amount())))
                .event(LoanEvent.LoanCancelled.class, (visit, e, stamp) -> "Cancelled the loan request")
                .event(LoanEvent.LoanExpired.class, (visit, e, stamp) -> "Closed the loan request, which had lapsed");
    }

    /** "360.00 USD from those who vouched and 40.00 USD from all lenders". */
    static String losses(Visit visit, LoanEvent.LoanDefaulted e) {
        return parts(
                visit,
                e.ref().pool(),
                List.of(
                        Map.entry("from those who vouched", e.voucherLoss()),
                        Map.entry("from the reserves", e.reserveLoss()),
                        Map.entry("from all lenders", e.lenderLoss())));
    }

    /** Each amount before its words, without those of nothing. */
    static String parts(Visit visit, PoolId pool, List<Map.Entry<String, Amount>> parts) {
        return Words.listed(parts.stream()
                .filter(part -> part.getValue().isPositive())
                .map(part -> Pools.money(visit, pool, part.getValue()) + " " + part.getKey())
                .toList());
    }

    private static String resolved(Visit visit, LoanEvent.VouchResolved e) {
        Shown lender = visit.show().name(e.voucher());
        if (e.status() == Vouch.VouchStatus.Defaulted) {
            return "%s lost %s and %s by vouching"
                    .formatted(lender, money(visit, e, e.capitalLost()), Words.count(e.stars(), "star"));
        }
        return e.withdrawn()
                ? "Withdrew a vouch of " + money(visit, e, e.capital())
                : "Freed the %s that %s had staked%s"
                        .formatted(
                                money(visit, e, e.capital()),
                                lender,
                                e.boost() > 0 ? ", with %s as a reward".formatted(Words.count(e.boost(), "star")) : "");
    }

    private static void refusals(Lexicon words) {
        words.refusal(LoanError.LoanNotPending, "This loan no longer seeks vouches.")
                .refusal(LoanError.LoanNotActive, "This loan is not running, so nothing is owed on it.")
                .refusal(LoanError.LoanNotDefaulted, "This loan is not in default.")
                .refusal(LoanError.SelfVouch, "You cannot vouch for your own loan.")
                .refusal(
                        LoanError.AlreadyVouched,
                        "You have vouched for this loan already. Withdraw that vouch to give another.")
                .refusal(LoanError.VouchNotFound, "You have no vouch on this loan.")
                .refusal(
                        LoanError.UserBanned,
                        "You are banned from borrowing and vouching until the admin lifts the ban.")
                .refusal(
                        LoanError.RequestExpired,
                        (visit, refusal) -> "This request lapsed on %s.".formatted(value(visit, refusal, 1)))
                .refusal(
                        LoanError.LoanNotExpired,
                        (visit, refusal) -> "This request is open until %s.".formatted(value(visit, refusal, 1)))
                .refusal(
                        LoanError.LoanNotOverdue,
                        (visit, refusal) -> "The borrower has until %s to pay.".formatted(value(visit, refusal, 1)))
                .refusal(
                        LoanError.InsufficientReputation,
                        (visit, refusal) -> "A loan of this size takes %s free stars and no ban. %s %s%s."
                                .formatted(
                                        value(visit, refusal, 1),
                                        visit.party().equals(refusal.values().get(2))
                                                ? "You have"
                                                : value(visit, refusal, 2) + " has",
                                        value(visit, refusal, 3),
                                        "".equals(refusal.values().get(4)) ? "" : ", and a ban"))
                .refusal(
                        LoanError.ExposureCapExceeded,
                        (visit, refusal) ->
                                "This pool lets no more than %s be staked on one borrower, and %s more would pass that."
                                        .formatted(value(visit, refusal, 1), value(visit, refusal, 0)));
    }

    static Shown value(Visit visit, Refusal refusal, int index) {
        return visit.show().any("", refusal.values().get(index), Optional.empty());
    }

    private static Shown money(Visit visit, LoanEvent event, Amount amount) {
        return Pools.money(visit, event.ref().pool(), amount);
    }
}
