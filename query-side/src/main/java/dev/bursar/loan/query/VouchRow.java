package dev.bursar.loan.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.loan.api.LoanId;
import dev.bursar.party.api.PartyId;

/** Its position is its loan's. */
@Table(name = "vouch", key = "voucher, position", indexes = "position")
record VouchRow(PartyId voucher, long position, LoanId id) implements LoanListing {}
