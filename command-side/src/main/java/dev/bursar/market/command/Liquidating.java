package dev.bursar.market.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.market.api.MarketError.CollateralRemains;
import static dev.bursar.market.api.MarketError.InsufficientCollateral;
import static dev.bursar.market.api.MarketError.NoDebt;
import static dev.bursar.market.api.MarketError.NotLiquidatable;
import static dev.bursar.market.api.MarketError.OperationPaused;
import static dev.bursar.market.api.MarketError.SelfLiquidation;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.api.Posting;
import dev.bursar.market.api.Funds;
import dev.bursar.market.api.Health;
import dev.bursar.market.api.Liquidation;
import dev.bursar.market.api.Listing;
import dev.bursar.market.api.MarketCommand.Liquidate;
import dev.bursar.market.api.MarketCommand.WriteOffDebt;
import dev.bursar.market.api.MarketEvent.MarketDebtWrittenOff;
import dev.bursar.market.api.MarketEvent.MarketLiquidated;
import dev.bursar.market.api.MarketOperation;
import dev.bursar.market.api.MarketPosition;
import dev.bursar.market.api.MarketState;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** Nobody is liquidated on a stale price, or while unable to repay. Debt that no collateral is left for is written off. */
@Component
final class Liquidating {
    private final Markets markets;
    private final Sources sources;

    Liquidating(Markets markets, Sources sources) {
        this.markets = markets;
        this.sources = sources;
    }

    @CommandHandler
    Liquidation handle(Liquidate command, Caller liquidator, LiquidationGraces graces, Instant now) {
        PartyId borrower = command.borrower();
        MarketState market = markets.openFor(MarketOperation.Liquidate, command.id());
        Listing owed = market.listing(command.debtAsset());
        Listing collateral = market.listing(command.collateralAsset());
        command.amount().requirePositive("amount");
        require(
                !market.paused().contains(MarketOperation.Repay),
                OperationPaused,
                "Nobody is liquidated while Repay is paused in %s.",
                market.id());
        graces.requireOver(market.id(), now);
        sources.requireExists(borrower);
        require(!liquidator.is(borrower), SelfLiquidation, "%s may not liquidate itself. It can repay.", borrower);
        MarketPosition position = markets.position(market.id(), borrower);
        Borrowing.requireDebt(borrower, position, owed);
        Bps threshold = market.settings().liquidationThresholdBps();
        require(
                Health.ofDebtor(position, market, now).isBelow(threshold),
                NotLiquidatable,
                "The collateral ratio of %s is not below %s bps.",
                borrower,
                threshold);
        require(
                position.balance(collateral).isPositive(),
                InsufficientCollateral,
                "%s has no %s to seize.",
                borrower,
                collateral.asset());
        Liquidation deal = Liquidation.of(command, liquidator.party(), position, market, now);
        require(
                deal.seized().isPositive(),
                InsufficientCollateral,
                "Repaying %s would seize less than one unit of %s.",
                command.debtAsset().amount(deal.repaid()),
                collateral.asset());

        markets.record(
                market.id(),
                new MarketLiquidated(
                        deal, Posting.of(liquidator.account(), market.id().account(), owed.asset(), deal.repaid())));
        if (!markets.position(market.id(), borrower).hasBalance(markets.stored(market.id()))) {
            writeOff(borrower, markets.stored(market.id()));
        }
        return deal;
    }

    @CommandHandler
    void handle(WriteOffDebt command) {
        PartyId borrower = command.borrower();
        MarketState market = markets.accrued(command.id());
        MarketPosition position = markets.position(market.id(), borrower);
        sources.requireExists(borrower);
        require(position.hasDebt(), NoDebt, "%s owes nothing here.", borrower);
        require(
                !position.hasBalance(market),
                CollateralRemains,
                "%s still has collateral, which must be liquidated first.",
                borrower);
        writeOff(borrower, market);
    }

    private void writeOff(PartyId borrower, MarketState market) {
        MarketPosition position = markets.position(market.id(), borrower);
        for (Listing listing : market.assets()) {
            BigInteger scaled = position.scaledDebt(listing);
            if (scaled.signum() > 0) {
                Funds funds = listing.funds();
                Amount loss = funds.totalDebt()
                        .minus(funds.borrowIndex().debtOf(funds.scaledDebt().subtract(scaled)));
                Amount reserveLoss = funds.reserves().min(loss);
                markets.record(
                        market.id(),
                        new MarketDebtWrittenOff(
                                borrower, listing.asset(), loss, reserveLoss, loss.minus(reserveLoss)));
            }
        }
    }
}
