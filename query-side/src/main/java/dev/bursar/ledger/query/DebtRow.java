package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;

/** Its position is where the debt began. */
@Table(name = "debt", key = "party, asset", indexes = "position")
record DebtRow(PartyId party, AssetId asset, long position, Amount amount) {}
