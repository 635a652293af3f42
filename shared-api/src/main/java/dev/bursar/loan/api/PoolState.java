package dev.bursar.loan.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Event;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.lending.api.RateCurve;
import dev.bursar.lending.api.SharePrice;
import dev.bursar.lending.api.Shares;
import dev.bursar.loan.api.LoanEvent.LoanDefaulted;
import dev.bursar.loan.api.LoanEvent.LoanDisbursed;
import dev.bursar.loan.api.LoanEvent.LoanRecovered;
import dev.bursar.loan.api.LoanEvent.VouchResolved;
import dev.bursar.loan.api.PoolEvent.PoolConfigured;
import dev.bursar.loan.api.PoolEvent.PoolCreated;
import dev.bursar.loan.api.PoolEvent.PoolDeposited;
import dev.bursar.loan.api.PoolEvent.PoolReservesCollected;
import dev.bursar.loan.api.PoolEvent.PoolWithdrawn;
import dev.bursar.loan.api.PoolEvent.RepaymentReceived;
import java.math.BigInteger;

/**
 * A pool's totals. Interest counts when it is paid, and reserves are no part of what the shares are worth.
 *
 * @param cash the lenders' idle money
 * @param borrowed the principal of active loans
 */
public record PoolState(
        PoolId id,
        AssetId asset,
        int decimals,
        PoolSettings settings,
        Amount cash,
        Amount borrowed,
        Amount reserves,
        Shares shares) {
    static PoolState of(PoolId id, PoolCreated e) {
        return new PoolState(
                id, e.asset(), e.decimals(), e.settings(), Amount.ZERO, Amount.ZERO, Amount.ZERO, Shares.NONE);
    }

    PoolState after(Event event) {
        if (event instanceof PoolConfigured e) {
            return new PoolState(id, asset, decimals, e.settings(), cash, borrowed, reserves, shares);
        }
        if (event instanceof PoolDeposited e) {
            return with(cash.plus(e.amount()), borrowed, reserves, e.shares());
        }
        if (event instanceof PoolWithdrawn e) {
            return with(cash.minus(e.amount()), borrowed, reserves, e.shares().negate());
        }
        if (event instanceof PoolReservesCollected e) {
            return with(cash, borrowed, reserves.minus(e.amount()), Amount.ZERO);
        }
        if (event instanceof LoanDisbursed e) {
            return with(cash.minus(e.amount()), borrowed.plus(e.amount()), reserves, Amount.ZERO);
        }
        if (event instanceof RepaymentReceived e) {
            return with(
                    cash.plus(e.amount().minus(e.toReserves())),
                    borrowed.minus(e.principal()),
                    reserves.plus(e.toReserves()),
                    Amount.ZERO);
        }
        if (event instanceof VouchResolved e) {
            return with(cash, borrowed, reserves, e.sharesBurned().negate());
        }
        if (event instanceof LoanRecovered e) {
            return with(cash.plus(e.toLenders()), borrowed, reserves.plus(e.toReserves()), Amount.ZERO);
        }
        if (event instanceof LoanDefaulted e) {
            return with(
                    cash.plus(e.reserveLoss()),
                    borrowed.minus(e.amount()),
                    reserves.minus(e.reserveLoss()),
                    Amount.ZERO);
        }
        return this;
    }

    public Amount totalAssets() {
        return cash.plus(borrowed);
    }

    public SharePrice price() {
        return new SharePrice(totalAssets(), shares);
    }

    public Bps utilizationBps() {
        return RateCurve.utilization(borrowed, totalAssets());
    }

    public Bps rateBps() {
        return settings.curve().at(utilizationBps());
    }

    public int tierOf(Amount loan) {
        return settings.tierOf(wholeUnits(loan));
    }

    public BigInteger wholeUnits(Amount amount) {
        return amount.value().divide(BigInteger.TEN.pow(decimals));
    }

    private PoolState with(Amount cash, Amount borrowed, Amount reserves, Amount newShares) {
        return new PoolState(
                id,
                asset,
                decimals,
                settings,
                cash,
                borrowed,
                reserves,
                shares.plus(newShares).backedBy(cash.plus(borrowed)));
    }
}
