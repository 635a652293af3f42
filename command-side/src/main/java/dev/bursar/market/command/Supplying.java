package dev.bursar.market.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.market.api.MarketError.DepositTooSmall;
import static dev.bursar.market.api.MarketError.InsufficientCollateral;
import static dev.bursar.market.api.MarketError.SupplyCapExceeded;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.api.Posting;
import dev.bursar.market.api.Listing;
import dev.bursar.market.api.MarketCommand.SupplyToMarket;
import dev.bursar.market.api.MarketCommand.WithdrawFromMarket;
import dev.bursar.market.api.MarketEvent.MarketSupplied;
import dev.bursar.market.api.MarketEvent.MarketWithdrawn;
import dev.bursar.market.api.MarketEvent.SupplyChange;
import dev.bursar.market.api.MarketOperation;
import dev.bursar.market.api.MarketPosition;
import dev.bursar.market.api.MarketState;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

@Component
final class Supplying {
    private final Markets markets;

    Supplying(Markets markets) {
        this.markets = markets;
    }

    @CommandHandler
    SupplyChange handle(SupplyToMarket command, Caller supplier, Instant now) {
        MarketState market = markets.openFor(MarketOperation.Supply, command.id());
        Listing listing = market.listing(command.asset());
        MarketPosition position = markets.position(market.id(), supplier.party());
        Amount amount = command.amount();
        Amount cap = listing.settings().supplyCap();
        amount.requirePositive("amount");
        if (position.hasDebt() && position.balance(listing).isZero()) {
            // A balance with no price would put a debtor beyond liquidation.
            market.requireUnitPrice(listing.asset(), now);
        }
        require(
                cap.isZero() || amount.isAtMost(cap.minus(listing.funds().totalSupplied())),
                SupplyCapExceeded,
                "%s more would take the supply of %s past its cap of %s.",
                listing.asset().amount(amount),
                listing.asset(),
                listing.asset().amount(cap));

        SupplyChange change = new SupplyChange(
                supplier.party(),
                listing.asset(),
                amount,
                listing.funds().sharePrice().mint(amount, DepositTooSmall));
        markets.record(
                market.id(),
                new MarketSupplied(
                        change, Posting.of(supplier.account(), market.id().account(), listing.asset(), amount)));
        return change;
    }

    @CommandHandler
    SupplyChange handle(WithdrawFromMarket command, Caller supplier) {
        MarketState market = markets.openFor(MarketOperation.Withdraw, command.id());
        Listing listing = market.listing(command.asset());
        MarketPosition position = markets.position(market.id(), supplier.party());
        Amount balance = position.balance(listing);
        if (command.amount() != null) {
            command.amount().requirePositive("amount");
        }
        Amount amount = requireNonNullElse(command.amount(), balance);
        require(
                amount.isPositive() && amount.isAtMost(balance),
                InsufficientCollateral,
                "%s has a balance of %s %s to withdraw.",
                supplier.party(),
                listing.asset().amount(balance),
                listing.asset());
        Borrowing.requireLiquidity(amount, listing);

        SupplyChange change = new SupplyChange(
                supplier.party(),
                listing.asset(),
                amount,
                listing.funds().sharePrice().burn(amount, position.shares(listing)));
        MarketWithdrawn withdrawn = new MarketWithdrawn(
                change, Posting.of(market.id().account(), supplier.account(), listing.asset(), amount));
        markets.requireSafeAfter(withdrawn, market, supplier.party());
        markets.record(market.id(), withdrawn);
        return change;
    }
}
