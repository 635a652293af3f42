package dev.bursar.market.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.market.api.Activity;
import dev.bursar.market.api.MarketEvent;
import dev.bursar.market.api.MarketId;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;

/**
 * A party's activities, counted and summed. The sums may pass the largest amount.
 *
 * @param sums by event type and asset
 */
@Table(name = "market_user", key = "market, party")
record UserRow(MarketId market, PartyId party, long transactions, Map<String, BigInteger> sums) {
    static UserRow of(MarketId market, PartyId party, Tables tables) {
        return requireNonNullElse(tables.find(UserRow.class, market, party), new UserRow(market, party, 0, Map.of()));
    }

    UserRow after(Activity activity) {
        Map<String, BigInteger> more = new TreeMap<>(sums);
        more.merge(
                activity.type() + ' ' + activity.asset().value(),
                activity.amount().value(),
                BigInteger::add);
        return new UserRow(market, party, transactions + 1, more);
    }

    BigInteger sum(Class<? extends MarketEvent> type, AssetId asset) {
        return sums.getOrDefault(EventCatalog.typeOf(type).value() + ' ' + asset.value(), BigInteger.ZERO);
    }
}
