package dev.bursar.offering.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.offering.api.Holding;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.party.api.PartyId;

@Table(name = "offering_span", key = "offering, party, number", indexes = "offering, party, lastOrdinal")
record SpanRow(OfferingId offering, PartyId party, long number, long lastOrdinal, Holding.Span span) {}
