package dev.bursar.party.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.IdentityLink;
import dev.bursar.party.api.LinkId;
import dev.bursar.party.api.PartyId;

@Table(name = "party_identity", key = "party, linkId", indexes = "party, position")
record IdentityRow(PartyId party, LinkId linkId, long position, IdentityLink view) {}
