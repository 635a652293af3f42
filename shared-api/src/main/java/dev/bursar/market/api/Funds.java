package dev.bursar.market.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.lending.api.RateCurve;
import dev.bursar.lending.api.SharePrice;
import dev.bursar.lending.api.Shares;
import java.math.BigInteger;

/**
 * One asset's money in a market.
 *
 * @param flashed what open flash loans have taken from cash
 * @param scaledDebt the sum of all parties'
 */
public record Funds(
        Amount cash, Amount flashed, Amount reserves, Shares shares, BigInteger scaledDebt, BorrowIndex borrowIndex) {
    static final Funds NONE =
            new Funds(Amount.ZERO, Amount.ZERO, Amount.ZERO, Shares.NONE, BigInteger.ZERO, BorrowIndex.FIRST);

    public Amount totalDebt() {
        return borrowIndex.debtOf(scaledDebt);
    }

    public Amount totalSupplied() {
        return cash.minus(reserves).plus(flashed).plus(totalDebt());
    }

    public Amount liquidity() {
        return cash.minus(reserves).max(Amount.ZERO);
    }

    public SharePrice sharePrice() {
        return new SharePrice(totalSupplied(), shares);
    }

    public Bps utilizationBps() {
        return RateCurve.utilization(totalDebt(), totalSupplied());
    }

    Funds plusCash(Amount change) {
        return new Funds(cash.plus(change), flashed, reserves, shares, scaledDebt, borrowIndex);
    }

    Funds plusFlashed(Amount change) {
        return new Funds(cash.minus(change), flashed.plus(change), reserves, shares, scaledDebt, borrowIndex);
    }

    Funds plusReserves(Amount change) {
        return new Funds(cash, flashed, reserves.plus(change), shares, scaledDebt, borrowIndex);
    }

    Funds plusShares(Amount change) {
        return new Funds(cash, flashed, reserves, shares.plus(change), scaledDebt, borrowIndex);
    }

    Funds plusScaledDebt(BigInteger change) {
        return new Funds(cash, flashed, reserves, shares, scaledDebt.add(change), borrowIndex);
    }

    Funds at(BorrowIndex index) {
        return new Funds(cash, flashed, reserves, shares, scaledDebt, index);
    }

    Funds withoutWorthlessShares() {
        return new Funds(cash, flashed, reserves, shares.backedBy(totalSupplied()), scaledDebt, borrowIndex);
    }
}
