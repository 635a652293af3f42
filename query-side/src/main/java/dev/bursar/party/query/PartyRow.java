package dev.bursar.party.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.Party;
import dev.bursar.party.api.PartyId;

@Table(name = "party", key = "id", indexes = "position")
record PartyRow(PartyId id, long position, Party view) {}
