package dev.bursar.loan.api;

import dev.bursar.party.api.PartyId;

/** What every event of a loan says of it. */
public record LoanRef(LoanId loan, PoolId pool, PartyId borrower) {}
