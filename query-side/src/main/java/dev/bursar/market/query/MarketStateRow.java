package dev.bursar.market.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.market.api.MarketId;
import dev.bursar.market.api.MarketState;

@Table(name = "market_state", key = "id")
record MarketStateRow(MarketId id, MarketState state) {}
