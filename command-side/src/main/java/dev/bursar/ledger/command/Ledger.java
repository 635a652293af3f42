package dev.bursar.ledger.command;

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
import dev.bursar.party.api.PartyId;
import java.util.Optional;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Every account's balance in every asset. It applies each event's postings, and refuses an overdraft, as well as any
 * payment from an account with a shortfall, where the first to ask would be paid at the cost of the last.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE) // Lack of funds is the refusal, whatever else the event would overflow.
public final class Ledger implements Indexer {
    private final Index<Amount> balances;
    private final Index<Amount> shortfalls;

    /** Absent until the first emergency withdrawal, so that until then no posting looks for a shortfall. */
    private final Index<Boolean> anyShortfall;

    Ledger(Indexes indexes) {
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

    Optional<AssetId> firstAssetIn(Account account) {
        return balances.scanWithKeys(Key.of(account))
                .filter(balance -> balance.getValue().isPositive())
                .findFirst()
                .map(balance -> new AssetId(balance.getKey()));
    }

    /** Has a balance and its shortfall come along with the next row that is fetched. */
    void expectWithShortfall(Account account, AssetId asset) {
        expect(account, asset);
        shortfalls.expect(Key.of(account, asset));
    }

    private void expect(Account account, AssetId asset) {
        balances.expect(Key.of(account, asset));
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof ChangesShortfall e) {
            e.postings().forEach(posting -> post(posting, stamp.caller()));
            shortfalls.put(Key.of(e.account(), e.asset()), e.shortfall());
            anyShortfall.put(Key.NONE, true);
        } else if (event instanceof MovesMoney e) {
            for (Posting posting : e.postings()) {
                requireNoShortfall(posting);
                post(posting, stamp.caller());
            }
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
        if (!posting.from().equals(Account.WORLD) && !available.isAtLeast(posting.amount())) {
            throw insufficientFunds(posting, available, caller);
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
