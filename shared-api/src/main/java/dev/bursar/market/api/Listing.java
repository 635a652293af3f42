package dev.bursar.market.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.market.api.MarketEvent.MarketAccrued;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;

/** An asset in a market. */
public record Listing(AssetId asset, int decimals, ListingSettings settings, Funds funds, Prices prices) {
    private static final int PRICE_DECIMALS = 18;

    public Bps borrowRateBps() {
        return settings.curve().at(funds.utilizationBps());
    }

    /** For display only. */
    public Bps supplyRateBps() {
        return new Bps(borrowRateBps().value()
                * funds.utilizationBps().value()
                * (Bps.WHOLE - settings.reserveFactorBps().value())
                / (Bps.WHOLE * Bps.WHOLE));
    }

    /** The price of one minor unit, times 10^18, if there is a price. */
    Optional<BigInteger> unitPrice(Instant now, MarketSettings market) {
        return prices.inForce(now, market)
                .map(quote -> quote.price().value().multiply(BigInteger.TEN.pow(PRICE_DECIMALS - decimals)));
    }

    MarketAccrued accrual(long seconds) {
        BorrowIndex index = funds.borrowIndex().grown(borrowRateBps(), seconds);
        Amount interest = funds.at(index).totalDebt().minus(funds.totalDebt());
        return new MarketAccrued(
                asset, index.value(), interest, settings.reserveFactorBps().of(interest));
    }

    Listing with(Funds changed) {
        return new Listing(asset, decimals, settings, changed, prices);
    }

    Listing with(ListingSettings changed) {
        return new Listing(asset, decimals, changed, funds, prices);
    }

    Listing with(Prices changed) {
        return new Listing(asset, decimals, settings, funds, changed);
    }
}
