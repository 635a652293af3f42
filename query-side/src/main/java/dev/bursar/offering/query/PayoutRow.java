package dev.bursar.offering.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;

@Table(name = "offering_payout", key = "offering, position", indexes = "offering, holder, position")
record PayoutRow(OfferingId offering, long position, PartyId holder, Instant time, Amount payout, Amount withheld) {}
