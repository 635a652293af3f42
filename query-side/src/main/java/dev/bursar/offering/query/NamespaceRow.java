package dev.bursar.offering.query;

import dev.bursar.core.api.Label;
import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.PartyId;

@Table(name = "offering_namespace", key = "issuer, namespace", indexes = "issuer, position")
record NamespaceRow(PartyId issuer, Label namespace, long position, long offeringCount) {}
