package dev.bursar.market.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.market.api.Activity;
import dev.bursar.market.api.MarketId;
import dev.bursar.party.api.PartyId;

@Table(name = "market_activity", key = "market, position", indexes = "market, party, position")
record ActivityRow(MarketId market, long position, PartyId party, Activity activity) {}
