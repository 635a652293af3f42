package dev.bursar.market.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.market.api.MarketId;

@Table(name = "market", key = "id", indexes = "position")
record MarketRow(MarketId id, long position, long users, long transactions) {}
