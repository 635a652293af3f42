package dev.bursar.market.api;

import dev.bursar.core.api.Bps;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * A position's collateral against its debt. A figure is empty if it needs a price that is missing.
 *
 * @param collateral balances × unit prices × collateral factors in basis points
 * @param debt debts × unit prices
 */
public record Health(Optional<BigInteger> collateral, Optional<BigInteger> debt) {
    public static Health of(MarketPosition position, MarketState market, Instant now) {
        return new Health(
                worth(
                        market,
                        now,
                        listing -> position.balance(listing).value(),
                        listing -> listing.settings().collateralFactorBps().value()),
                worth(market, now, listing -> position.debt(listing).value(), listing -> 1));
    }

    /** The same for a debtor, which must have every price that it needs. */
    public static Health ofDebtor(MarketPosition position, MarketState market, Instant now) {
        market.assets().stream()
                .filter(listing -> position.balance(listing).isPositive()
                        || position.debt(listing).isPositive())
                .forEach(listing -> market.requireUnitPrice(listing.asset(), now));
        return of(position, market, now);
    }

    /** A weighted sum of quantities at their unit prices. A quantity of 0 needs no price. */
    public static Optional<BigInteger> worth(
            MarketState market, Instant now, Function<Listing, BigInteger> quantity, ToLongFunction<Listing> weight) {
        Optional<BigInteger> total = Optional.of(BigInteger.ZERO);
        for (Listing listing : market.assets()) {
            BigInteger units = quantity.apply(listing);
            if (units.signum() != 0) {
                BigInteger weighted = units.multiply(BigInteger.valueOf(weight.applyAsLong(listing)));
                total = total.flatMap(sum ->
                        listing.unitPrice(now, market.settings()).map(price -> sum.add(weighted.multiply(price))));
            }
        }
        return total;
    }

    /** Empty without debt, too. */
    public Optional<BigInteger> ratioBps() {
        return debt.filter(owed -> owed.signum() > 0).flatMap(owed -> collateral.map(held -> held.divide(owed)));
    }

    public boolean isBelow(Bps ratio) {
        return ratioBps()
                .filter(own -> own.compareTo(BigInteger.valueOf(ratio.value())) < 0)
                .isPresent();
    }
}
