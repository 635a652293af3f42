package dev.bursar.bank.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.PartyId;

/** A party that a matched entry is about. The position is that of the entry's booking. */
@Table(name = "bank_entry_party", key = "party, position")
record EntryPartyRow(PartyId party, long position) {}
