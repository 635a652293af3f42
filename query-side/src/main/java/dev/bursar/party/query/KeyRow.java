package dev.bursar.party.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.ApiKey;
import dev.bursar.party.api.KeyId;
import dev.bursar.party.api.PartyId;

@Table(name = "party_key", key = "party, keyId", indexes = "party, position")
record KeyRow(PartyId party, KeyId keyId, long position, ApiKey view) {}
