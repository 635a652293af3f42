package dev.bursar.ledger.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.ledger.api.AssetId;

@Table(name = "asset", key = "id", indexes = "position")
record AssetRow(AssetId id, long position, int decimals) {}
