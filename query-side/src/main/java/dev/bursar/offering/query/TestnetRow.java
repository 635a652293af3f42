package dev.bursar.offering.query;

import dev.bursar.core.api.SystemId;
import dev.bursar.core.query.table.Table;

@Table(name = "offering_testnet", key = "id")
record TestnetRow(SystemId id, boolean enabled) {}
