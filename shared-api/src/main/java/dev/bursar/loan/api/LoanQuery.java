package dev.bursar.loan.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public interface LoanQuery {
    @Get(path = "/loans")
    record ListLoans(
            @Nullable PoolId pool,
            @Nullable LoanStatus status,
            @Nullable PartyId borrower,
            @Nullable PartyId voucher,
            @Nullable Boolean overdue)
            implements Query<Page<LoanView>> {}

    @Get(path = "/loans/{id}")
    record GetLoan(LoanId id) implements Query<LoanView> {}

    @Get(path = "/loans/{id}/schedule")
    record GetLoanSchedule(LoanId id) implements Query<Page<InstalmentView>> {}
}
