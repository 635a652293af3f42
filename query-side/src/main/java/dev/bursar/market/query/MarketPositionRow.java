package dev.bursar.market.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.market.api.MarketId;
import dev.bursar.market.api.MarketPosition;
import dev.bursar.party.api.PartyId;

/** @param position the market's */
@Table(
        name = "market_position",
        key = "market, party",
        indexes = {"market, indebted, party", "party, hasStake, position"})
record MarketPositionRow(
        MarketId market, PartyId party, long position, boolean indebted, boolean hasStake, MarketPosition state) {

    static MarketPositionRow of(MarketRow market, PartyId party, MarketPosition state) {
        boolean hasShares = state.stakes().values().stream()
                .anyMatch(stake -> stake.shares().count().isPositive());
        return new MarketPositionRow(
                market.id(), party, market.position(), state.hasDebt(), hasShares || state.hasDebt(), state);
    }
}
