package dev.bursar.market.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Keyed;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.market.api.MarketEvent.CollectedReserves;
import dev.bursar.market.api.MarketEvent.DebtChange;
import dev.bursar.market.api.MarketEvent.FlashLoan;
import dev.bursar.market.api.MarketEvent.MarketAccrued;
import dev.bursar.market.api.MarketEvent.MarketAssetListed;
import dev.bursar.market.api.MarketEvent.MarketBorrowed;
import dev.bursar.market.api.MarketEvent.MarketConfigured;
import dev.bursar.market.api.MarketEvent.MarketCreated;
import dev.bursar.market.api.MarketEvent.MarketDebtWrittenOff;
import dev.bursar.market.api.MarketEvent.MarketFlashBorrowed;
import dev.bursar.market.api.MarketEvent.MarketFlashRepaid;
import dev.bursar.market.api.MarketEvent.MarketLiquidated;
import dev.bursar.market.api.MarketEvent.MarketPauseSet;
import dev.bursar.market.api.MarketEvent.MarketPricePosted;
import dev.bursar.market.api.MarketEvent.MarketRepaid;
import dev.bursar.market.api.MarketEvent.MarketReservesCollected;
import dev.bursar.market.api.MarketEvent.MarketSupplied;
import dev.bursar.market.api.MarketEvent.MarketWithdrawn;
import dev.bursar.market.api.MarketEvent.SupplyChange;
import dev.bursar.market.api.MarketPosition.Owner;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;

/** Markets and their positions. An event may change a market and two positions, so both sides follow the log through this. */
public record MarketBook(Keyed<MarketId, MarketState> markets, Keyed<Owner, MarketPosition> positions) {
    public MarketState market(MarketId id) {
        return markets.get(id);
    }

    public MarketPosition position(MarketId market, PartyId party) {
        return positions.get(new Owner(market, party), MarketPosition.NONE);
    }

    /** A book that starts from this one and changes nothing in it, to see what an event would do. */
    public MarketBook draft() {
        return new MarketBook(markets.draft(), positions.draft());
    }

    public void on(MarketEvent event, MarketId id, Instant time) {
        if (event instanceof MarketCreated e) {
            markets.put(id, new MarketState(id, e.settings(), List.of(), List.of(), time));
        } else if (event instanceof MarketPauseSet e) {
            markets.put(id, market(id).after(e));
        } else if (event instanceof MarketPricePosted e) {
            markets.put(
                    id,
                    market(id)
                            .change(
                                    e.asset(),
                                    listing -> listing.with(listing.prices().after(e, time))));
        } else {
            markets.put(id, after(event, market(id)).countedTo(time));
        }
    }

    private MarketState after(MarketEvent event, MarketState market) {
        if (event instanceof MarketAccrued e) {
            return market.after(e);
        }
        if (event instanceof MarketConfigured e) {
            return market.after(e);
        }
        if (event instanceof MarketAssetListed e) {
            return market.after(e);
        }
        if (event instanceof MarketSupplied e) {
            return supply(market, e.change(), 1);
        }
        if (event instanceof MarketWithdrawn e) {
            return supply(market, e.change(), -1);
        }
        if (event instanceof MarketBorrowed e) {
            return lend(market, e.change(), -1);
        }
        if (event instanceof MarketRepaid e) {
            return lend(market, e.change(), 1);
        }
        if (event instanceof MarketLiquidated e) {
            return liquidate(market, e.liquidation());
        }
        if (event instanceof MarketDebtWrittenOff e) {
            BigInteger change = setDebt(market, e.party(), e.asset(), Amount.ZERO);
            return market.changeFunds(
                    e.asset(),
                    funds -> funds.plusScaledDebt(change)
                            .plusReserves(e.reserveLoss().negate()));
        }
        if (event instanceof MarketFlashBorrowed e) {
            return market.changeFunds(
                    e.loan().asset(), funds -> funds.plusFlashed(e.loan().amount()));
        }
        if (event instanceof MarketFlashRepaid e) {
            FlashLoan loan = e.loan();
            return market.changeFunds(
                    loan.asset(),
                    funds -> funds.plusFlashed(loan.amount().negate())
                            .plusCash(loan.fee())
                            .plusReserves(loan.fee()));
        }
        if (event instanceof MarketReservesCollected e) {
            CollectedReserves collected = e.collected();
            Amount change = collected.amount().negate();
            return market.changeFunds(
                    collected.asset(), funds -> funds.plusCash(change).plusReserves(change));
        }
        return market;
    }

    private MarketState supply(MarketState market, SupplyChange change, int sign) {
        Amount shares = change.shares().times(sign);
        addShares(market, change.party(), change.asset(), shares);
        return market.changeFunds(
                change.asset(),
                funds -> funds.plusCash(change.amount().times(sign)).plusShares(shares));
    }

    private MarketState lend(MarketState market, DebtChange change, int cashSign) {
        BigInteger scaled = setDebt(market, change.party(), change.asset(), change.debt());
        return market.changeFunds(
                change.asset(),
                funds -> funds.plusCash(change.amount().times(cashSign)).plusScaledDebt(scaled));
    }

    private MarketState liquidate(MarketState market, Liquidation deal) {
        addShares(market, deal.borrower(), deal.collateralAsset(), deal.shares().negate());
        addShares(market, deal.liquidator(), deal.collateralAsset(), deal.shares());
        Amount debt = position(market.id(), deal.borrower()).debt(market.listing(deal.debtAsset()));
        return lend(
                market, new DebtChange(deal.borrower(), deal.debtAsset(), deal.repaid(), debt.minus(deal.repaid())), 1);
    }

    private void addShares(MarketState market, PartyId party, AssetId asset, Amount shares) {
        positions.put(
                new Owner(market.id(), party), position(market.id(), party).plusShares(market.listing(asset), shares));
    }

    /** Returns the change in the party's scaled debt. */
    private BigInteger setDebt(MarketState market, PartyId party, AssetId asset, Amount debt) {
        Listing listing = market.listing(asset);
        MarketPosition before = position(market.id(), party);
        MarketPosition after = before.owing(listing, debt);
        positions.put(new Owner(market.id(), party), after);
        return after.scaledDebt(listing).subtract(before.scaledDebt(listing));
    }
}
