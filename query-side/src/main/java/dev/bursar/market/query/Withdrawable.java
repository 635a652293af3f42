package dev.bursar.market.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Keyed;
import dev.bursar.market.api.Health;
import dev.bursar.market.api.Listing;
import dev.bursar.market.api.MarketBook;
import dev.bursar.market.api.MarketEvent.MarketWithdrawn;
import dev.bursar.market.api.MarketEvent.SupplyChange;
import dev.bursar.market.api.MarketOperation;
import dev.bursar.market.api.MarketPosition;
import dev.bursar.market.api.MarketState;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The most that a party could withdraw from a market, whose interest has been counted up to now. */
record Withdrawable(MarketState market, PartyId party, MarketPosition position, Instant now) {

    /** A debtor's limit is found by trying amounts, since the shares' rounding has no tidy inverse. */
    Amount of(Listing listing) {
        if (market.paused().contains(MarketOperation.Withdraw)) {
            return Amount.ZERO;
        }
        Amount most = position.balance(listing).min(listing.funds().liquidity());
        if (most.isZero() || !position.hasDebt() || isSafeWithout(most, listing)) {
            return most;
        }
        Amount safe = Amount.ZERO;
        Amount unsafe = most;
        for (Amount step = most.fraction(1, 2);
                step.isPositive();
                step = unsafe.minus(safe).fraction(1, 2)) {
            Amount tried = safe.plus(step);
            if (isSafeWithout(tried, listing)) {
                safe = tried;
            } else {
                unsafe = tried;
            }
        }
        return safe;
    }

    private boolean isSafeWithout(Amount amount, Listing listing) {
        MarketBook book = new MarketBook(inMemory(), inMemory());
        book.markets().put(market.id(), market);
        book.positions().put(new MarketPosition.Owner(market.id(), party), position);
        Amount shares = listing.funds().sharePrice().burn(amount, position.shares(listing));
        book.on(
                new MarketWithdrawn(new SupplyChange(party, listing.asset(), amount, shares), List.of()),
                market.id(),
                now);
        Health health = Health.of(book.position(market.id(), party), book.market(market.id()), now);
        return health.ratioBps().isPresent()
                && !health.isBelow(market.settings().minCollateralRatioBps());
    }

    private static <K, V> Keyed<K, V> inMemory() {
        Map<K, V> values = new HashMap<>();
        return Keyed.of(values::get, values::put);
    }
}
