package dev.bursar.market.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.lending.api.Exact;
import dev.bursar.market.api.MarketCommand.Liquidate;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.time.Instant;

/** The liquidator pays {@code repaid} of the debt, and gets the borrower's shares that are worth {@code seized}. */
public record Liquidation(
        PartyId liquidator,
        PartyId borrower,
        AssetId debtAsset,
        AssetId collateralAsset,
        Amount repaid,
        Amount seized,
        Amount shares) {
    /** The most that may be repaid of the amount offered: within the close factor, and within what there is to seize. */
    public static Liquidation of(
            Liquidate offer, PartyId liquidator, MarketPosition borrower, MarketState market, Instant now) {
        Listing collateral = market.listing(offer.collateralAsset());
        Amount balance = borrower.balance(collateral);
        long reward = Bps.WHOLE + market.settings().liquidationIncentiveBps().value();
        BigInteger debtWorth = market.requireUnitPrice(offer.debtAsset(), now).multiply(BigInteger.valueOf(reward));
        BigInteger collateralWorth =
                market.requireUnitPrice(offer.collateralAsset(), now).multiply(BigInteger.valueOf(Bps.WHOLE));

        Amount repaid = offer.amount()
                .min(Exact.rateUp(
                        borrower.debt(market.listing(offer.debtAsset())),
                        market.settings().closeFactorBps()));
        BigInteger earned = repaid.value().multiply(debtWorth).divide(collateralWorth);
        Amount seized = new Amount(earned.min(balance.value()));
        if (!earned.equals(seized.value())) {
            repaid = new Amount(Exact.divideUp(seized.value().multiply(collateralWorth), debtWorth));
        }
        return new Liquidation(
                liquidator,
                offer.borrower(),
                offer.debtAsset(),
                offer.collateralAsset(),
                repaid,
                seized,
                collateral.funds().sharePrice().burn(seized, borrower.shares(collateral)));
    }
}
