package dev.bursar.market.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.market.api.MarketError.AssetNotBorrowable;
import static dev.bursar.market.api.MarketError.BorrowCapExceeded;
import static dev.bursar.market.api.MarketError.InsufficientLiquidity;
import static dev.bursar.market.api.MarketError.NoDebt;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.api.Posting;
import dev.bursar.market.api.Listing;
import dev.bursar.market.api.MarketCommand.BorrowFromMarket;
import dev.bursar.market.api.MarketCommand.RepayToMarket;
import dev.bursar.market.api.MarketEvent.DebtChange;
import dev.bursar.market.api.MarketEvent.MarketBorrowed;
import dev.bursar.market.api.MarketEvent.MarketRepaid;
import dev.bursar.market.api.MarketOperation;
import dev.bursar.market.api.MarketPosition;
import dev.bursar.market.api.MarketState;
import dev.bursar.party.api.PartyId;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

@Component
final class Borrowing {
    private final Markets markets;

    Borrowing(Markets markets) {
        this.markets = markets;
    }

    @CommandHandler
    DebtChange handle(BorrowFromMarket command, Caller borrower) {
        MarketState market = markets.openFor(MarketOperation.Borrow, command.id());
        Listing listing = market.listing(command.asset());
        Amount amount = command.amount();
        Amount cap = listing.settings().borrowCap();
        amount.requirePositive("amount");
        requireBorrowable(listing);
        require(
                cap.isZero() || amount.isAtMost(cap.minus(listing.funds().totalDebt())),
                BorrowCapExceeded,
                "%s more would take the debt in %s past its cap of %s.",
                listing.asset().amount(amount),
                listing.asset(),
                listing.asset().amount(cap));
        requireLiquidity(amount, listing);

        Amount debt = markets.position(market.id(), borrower.party()).debt(listing);
        DebtChange change = new DebtChange(borrower.party(), listing.asset(), amount, debt.plus(amount));
        MarketBorrowed borrowed = new MarketBorrowed(
                change, Posting.of(market.id().account(), borrower.account(), listing.asset(), amount));
        markets.requireSafeAfter(borrowed, market, borrower.party());
        markets.record(market.id(), borrowed);
        return change;
    }

    @CommandHandler
    DebtChange handle(RepayToMarket command, Caller borrower) {
        MarketState market = markets.openFor(MarketOperation.Repay, command.id());
        Listing listing = market.listing(command.asset());
        command.amount().requirePositive("amount");
        Amount debt = requireDebt(borrower.party(), markets.position(market.id(), borrower.party()), listing);

        Amount amount = command.amount().min(debt);
        DebtChange change = new DebtChange(borrower.party(), listing.asset(), amount, debt.minus(amount));
        markets.record(
                market.id(),
                new MarketRepaid(
                        change, Posting.of(borrower.account(), market.id().account(), listing.asset(), amount)));
        return change;
    }

    static Amount requireDebt(PartyId party, MarketPosition position, Listing listing) {
        Amount debt = position.debt(listing);
        require(debt.isPositive(), NoDebt, "%s owes no %s here.", party, listing.asset());
        return debt;
    }

    static void requireBorrowable(Listing listing) {
        require(
                listing.settings().borrowable(),
                AssetNotBorrowable,
                "%s is listed as collateral only.",
                listing.asset());
    }

    static void requireLiquidity(Amount amount, Listing listing) {
        Amount liquidity = listing.funds().liquidity();
        require(
                amount.isAtMost(liquidity),
                InsufficientLiquidity,
                "%s %s is asked for, and %s is neither lent nor in reserve.",
                listing.asset().amount(amount),
                listing.asset(),
                listing.asset().amount(liquidity));
    }
}
