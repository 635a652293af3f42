package dev.bursar.market.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.market.api.MarketId;
import dev.bursar.market.api.MarketPosition;
import dev.bursar.party.api.PartyId;

@Table(name = "market_position", key = "market, party", indexes = "market, indebted, party")
record MarketPositionRow(MarketId market, PartyId party, boolean indebted, MarketPosition state) {}
