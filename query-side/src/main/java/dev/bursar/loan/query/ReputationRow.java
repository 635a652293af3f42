package dev.bursar.loan.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.loan.api.Reputation;
import dev.bursar.party.api.PartyId;

@Table(name = "reputation", key = "party")
record ReputationRow(PartyId party, Reputation state) {}
