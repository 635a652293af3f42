package dev.bursar.ledger.command;

import static dev.bursar.core.api.CommonError.InDebt;
import static dev.bursar.core.api.CommonError.InsufficientFunds;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.ChangesShortfall;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.api.Repays;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Suspensions;
import java.util.Optional;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Every account's balance in every asset. It applies each event's postings, and refuses an overdraft, as well as any
 * payment from an account with a shortfall, where the first to ask would be paid at the cost of the last. A party that
 * is suspended, or owes the asset, can only repay.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE) // Lack of funds is the refusal, whatever else the event would overflow.
public final class Ledger implements Indexer {
    private final Index<Amount> balances;
    private final Index<Amount> shortfalls;

    /** Absent until the first emergency withdrawal, so that until then no posting looks for a shortfall. */
    private final Index<Boolean> anyShortfall;

    /** Likewise absent until the first debt. */
    private final Index<Boolean> anyDebt;

    private final Suspensions suspensions;

    Ledger(Indexes indexes, Suspensions suspensions) {
        this.suspensions = suspensions;
        anyDebt = indexes.index("debt-ever", Boolean.class);
        balances = indexes.index("balance", Amount.class);
        shortfalls = indexes.index("shortfall", Amount.class);
        anyShortfall = indexes.index("shortfall-ever", Boolean.class);
    }

    public Amount shortfall(Account account, AssetId asset) {
        return anyShortfall.has(Key.NONE) ? shortfalls.get(Key.of(account, asset), Amount.ZERO) : Amount.ZERO;
    }

    public Amount balance(Account account, AssetId asset) {
        return balances.get(Key.of(account, asset), Amount.ZERO);
    }

    public Amount debt(PartyId party, AssetId asset) {
        return anyDebt.has(Key.NONE) ? balance(Account.debtOf(party), asset).negate() : Amount.ZERO;
    }

    public void requireNoDebt(PartyId party, AssetId asset) {
        require(
                debt(party, asset).isZero(),
                InDebt,
                "%s owes %s, so it can pay none out until that debt is settled.",
                party,
                asset);
    }

    /** The first in which the account holds or owes anything. */
    Optional<AssetId> firstAssetIn(Account account) {
        return balances.scanWithKeys(Key.of(account))
                .filter(balance -> !balance.getValue().isZero())
                .findFirst()
                .map(balance -> new AssetId(balance.getKey()));
    }

    /** Has a balance and its shortfall come along with the next row that is fetched. */
    void expectWithShortfall(Account account, AssetId asset) {
        expect(account, asset);
        shortfalls.expect(Key.of(account, asset));
    }

    /** The same for a party's balance and its debt. */
    public void expectWithDebt(PartyId party, AssetId asset) {
        expect(party.account(), asset);
        expect(Account.debtOf(party), asset);
    }

    public void expect(Account account, AssetId asset) {
        balances.expect(Key.of(account, asset));
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof ChangesShortfall e) {
            for (Posting posting : e.postings()) {
                requireFreeToPay(posting);
                post(posting, stamp.caller());
            }
            shortfalls.put(Key.of(e.account(), e.asset()), e.shortfall());
            anyShortfall.put(Key.NONE, true);
        } else if (event instanceof MovesMoney e) {
            if (e.postings().size() > MovesMoney.MOST_POSTINGS) {
                throw new IllegalArgumentException(
                        "An event has too many postings: " + e.postings().size());
            }
            for (Posting posting : e.postings()) {
                if (!(e instanceof Repays)) {
                    requireFreeToPay(posting);
                }
                requireNoShortfall(posting);
                post(posting, stamp.caller());
            }
        }
    }

    private void requireFreeToPay(Posting posting) {
        PartyId payer = posting.from().party();
        if (payer != null) {
            suspensions.requireInGoodStanding(payer);
            requireNoDebt(payer, posting.asset());
        }
    }

    private void requireNoShortfall(Posting posting) {
        require(
                shortfall(posting.from(), posting.asset()).isZero(),
                InsufficientFunds,
                "%s %s is asked of %s, which has 0 available until an emergency withdrawal from it is restored.",
                posting.asset().amount(posting.amount()),
                posting.asset(),
                posting.from());
    }

    private void post(Posting posting, Caller caller) {
        if (!posting.amount().isPositive()) {
            throw new IllegalArgumentException("A posting moves more than nothing: " + posting);
        }
        expect(posting.to(), posting.asset());
        Amount available = balance(posting.from(), posting.asset());
        if (!available.isAtLeast(posting.amount())) {
            if (!posting.from().isOutside()) {
                throw insufficientFunds(posting, available, caller);
            }
            if (posting.from().debtor() != null) {
                anyDebt.put(Key.NONE, true);
            }
        }
        balances.put(Key.of(posting.from(), posting.asset()), available.minus(posting.amount()));
        balances.update(Key.of(posting.to(), posting.asset()), Amount.ZERO, posting.amount()::plus);
    }

    /**
     * Whoever can overdraw a contract's account may also read it, but a party's balance is shown to it alone, and none to
     * the owner who executes a proposal.
     */
    private static Refusal insufficientFunds(Posting posting, Amount available, Caller caller) {
        PartyId payer = posting.from().party();
        Object holds = caller.proposal() == null && (payer == null || caller.is(payer))
                ? posting.asset().amount(available)
                : "less";
        return new Refusal(
                InsufficientFunds,
                "%s %s is asked of %s, which holds %s.",
                posting.asset().amount(posting.amount()),
                posting.asset(),
                posting.from(),
                holds);
    }
}
