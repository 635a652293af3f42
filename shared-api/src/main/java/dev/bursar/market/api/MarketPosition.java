package dev.bursar.market.api;

import dev.bursar.core.api.Amount;
import dev.bursar.lending.api.Shares;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;

/**
 * What one party has supplied to a market and owes it.
 *
 * @param stakes by asset id, for the assets that it has used
 */
public record MarketPosition(Map<String, Stake> stakes) {
    static final MarketPosition NONE = new MarketPosition(Map.of());

    public record Owner(MarketId market, PartyId party) {}

    public record Stake(Shares shares, BigInteger scaledDebt) {}

    public Shares shares(Listing listing) {
        return stake(listing).shares().among(listing.funds().shares());
    }

    public Amount balance(Listing listing) {
        return listing.funds().sharePrice().valueOf(shares(listing));
    }

    public Amount debt(Listing listing) {
        return listing.funds().borrowIndex().debtOf(scaledDebt(listing));
    }

    public BigInteger scaledDebt(Listing listing) {
        return stake(listing).scaledDebt();
    }

    public boolean hasDebt() {
        return stakes.values().stream().anyMatch(stake -> stake.scaledDebt().signum() > 0);
    }

    public boolean hasBalance(MarketState market) {
        return market.assets().stream().anyMatch(listing -> balance(listing).isPositive());
    }

    MarketPosition plusShares(Listing listing, Amount change) {
        return with(listing, new Stake(shares(listing).plus(change), scaledDebt(listing)));
    }

    MarketPosition owing(Listing listing, Amount debt) {
        return with(
                listing,
                new Stake(shares(listing), listing.funds().borrowIndex().scale(debt)));
    }

    private Stake stake(Listing listing) {
        return stakes.getOrDefault(listing.asset().value(), new Stake(Shares.NONE, BigInteger.ZERO));
    }

    private MarketPosition with(Listing listing, Stake stake) {
        Map<String, Stake> changed = new TreeMap<>(stakes);
        changed.put(listing.asset().value(), stake);
        return new MarketPosition(changed);
    }
}
