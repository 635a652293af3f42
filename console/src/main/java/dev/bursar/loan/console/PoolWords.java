package dev.bursar.loan.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.log.Stamp;
import dev.bursar.loan.api.LoanError;
import dev.bursar.loan.api.LoanEvent.LoanDisbursed;
import dev.bursar.loan.api.PoolEvent;
import dev.bursar.loan.api.PoolEvent.PoolDeposited;
import dev.bursar.loan.api.PoolEvent.PoolWithdrawn;
import dev.bursar.loan.api.PoolEvent.RepaymentReceived;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.PoolView;
import dev.bursar.loan.api.Reputation;
import dev.bursar.loan.api.ReputationEvent;
import dev.bursar.loan.api.ReputationId;

/** The words for pools and reputations. */
final class PoolWords {
    private PoolWords() {}

    static void describe(Lexicon words) {
        words.title(PoolDeposited.class, "Deposit in a loan pool")
                .title(PoolWithdrawn.class, "Withdrawal from a loan pool")
                .title(RepaymentReceived.class, "Loan repayment")
                .title(LoanDisbursed.class, "Loan paid out");
        PoolSetting.ALL.stream()
                .filter(setting -> !setting.name().equals("termSeconds"))
                .forEach(setting -> words.field(PoolId.class, setting.name(), setting.label(), null));
        words.name(PoolId.class, "Pool", PoolView.class, (visit, pool) -> Pools.name(pool.id()))
                .name(
                        ReputationId.class,
                        "Reputation",
                        Reputation.class,
                        (visit, reputation) ->
                                Shown.text("Reputation of " + visit.show().name(reputation.party())))
                .event(
                        PoolEvent.PoolCreated.class,
                        (visit, e, stamp) ->
                                "Opened a pool that lends " + e.asset().value())
                .event(PoolEvent.PoolConfigured.class, (visit, e, stamp) -> "Changed the pool's settings")
                .event(
                        PoolEvent.PoolDeposited.class,
                        (visit, e, stamp) -> "Deposited %s into the pool".formatted(money(visit, stamp, e.amount())))
                .event(
                        PoolEvent.PoolWithdrawn.class,
                        (visit, e, stamp) -> "Withdrew %s from the pool".formatted(money(visit, stamp, e.amount())))
                .event(
                        PoolEvent.PoolReservesCollected.class,
                        (visit, e, stamp) ->
                                "Collected %s of reserves for the treasury".formatted(money(visit, stamp, e.amount())))
                .event(
                        PoolEvent.RepaymentReceived.class,
                        (visit, e, stamp) ->
                                "Paid %s on loan %s".formatted(money(visit, stamp, e.amount()), Show.shortId(e.loan())))
                .event(
                        ReputationEvent.StarsSet.class,
                        (visit, e, stamp) -> "Set the free stars of %s to %d"
                                .formatted(visit.show().name(e.party()), e.stars()))
                .event(
                        ReputationEvent.StarsAdded.class,
                        (visit, e, stamp) ->
                                "Gave %s %s".formatted(visit.show().name(e.party()), Words.count(e.stars(), "star")))
                .event(
                        ReputationEvent.StarsSlashed.class,
                        (visit, e, stamp) -> "%s lost %s by defaulting"
                                .formatted(visit.show().name(e.party()), Words.count(e.stars(), "star")))
                .event(
                        ReputationEvent.PartyBanned.class,
                        (visit, e, stamp) -> "Banned %s from borrowing and vouching"
                                .formatted(visit.show().name(e.party())))
                .event(
                        ReputationEvent.PartyUnbanned.class,
                        (visit, e, stamp) -> "Lifted the ban on " + visit.show().name(e.party()))
                .refusal(
                        LoanError.DefaultPending,
                        "A loan of this pool is past its grace period. It must first be repaid or declared in default.")
                .refusal(LoanError.DepositTooSmall, "This is too little to buy a part of the pool. Deposit more.")
                .refusal(
                        LoanError.DepositLocked,
                        (visit, refusal) -> "After your last deposit, you cannot withdraw until %s."
                                .formatted(LoanWords.value(visit, refusal, 1)))
                .refusal(
                        LoanError.NotEnoughCapital,
                        (visit, refusal) -> "You have %s in the pool that is not staked."
                                .formatted(LoanWords.value(
                                        visit, refusal, refusal.values().size() - 1)))
                .refusal(
                        LoanError.UnavailableFunds,
                        (visit, refusal) -> "The pool has only %s for this."
                                .formatted(LoanWords.value(
                                        visit, refusal, refusal.values().size() - 1)));
    }

    private static Shown money(Visit visit, Stamp stamp, Amount amount) {
        return Pools.money(visit, new PoolId(stamp.sourceId()), amount);
    }
}
