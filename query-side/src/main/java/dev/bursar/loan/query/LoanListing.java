package dev.bursar.loan.query;

import dev.bursar.loan.api.LoanId;

/** A row by which a list finds a loan. */
sealed interface LoanListing permits LoanRow, VouchRow {
    LoanId id();

    long position();
}
