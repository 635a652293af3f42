package dev.bursar.loan.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bursar.core.api.Amount;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record LoanView(
        LoanId id,
        PoolId pool,
        PartyId borrower,
        LoanStatus status,
        @JsonUnwrapped LoanTerms terms,
        Instant requestedAt,
        @Nullable Instant disbursedAt,
        @Nullable Instant dueAt,
        boolean overdue,
        List<Vouch> vouches,
        Amount totalCapital,
        Amount principalOutstanding,
        Amount amountDue,
        Amount payoffAmount,
        Amount recovered,
        boolean autoPay,
        String paymentReference) {}
