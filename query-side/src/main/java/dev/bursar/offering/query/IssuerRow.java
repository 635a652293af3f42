package dev.bursar.offering.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.PartyId;

@Table(name = "offering_issuer", key = "issuer", indexes = "position")
record IssuerRow(PartyId issuer, long position, long offeringCount) {}
