package dev.bursar.loan.api;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.api.Repays;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface PoolEvent extends Event {
    @EventType("PoolCreated")
    record PoolCreated(AssetId asset, int decimals, PoolSettings settings) implements PoolEvent, Opens {}

    @EventType("PoolConfigured")
    record PoolConfigured(PoolSettings settings) implements PoolEvent {}

    @EventType("PoolDeposited")
    record PoolDeposited(PartyId lender, Amount amount, Amount shares, Instant lockedUntil, List<Posting> postings)
            implements PoolEvent, MovesMoney {}

    @EventType("PoolWithdrawn")
    record PoolWithdrawn(PartyId lender, Amount amount, Amount shares, List<Posting> postings)
            implements PoolEvent, MovesMoney {}

    @EventType("PoolReservesCollected")
    record PoolReservesCollected(Amount amount, List<Posting> postings) implements PoolEvent, MovesMoney {}

    /** The two times are the loan's from now on, and null if this payment closes it. */
    @EventType("RepaymentReceived")
    record RepaymentReceived(
            LoanId loan,
            Amount amount,
            Amount principal,
            Amount interest,
            Amount fee,
            Amount toReserves,
            @Nullable Instant dueAt,
            @Nullable Instant graceEndsAt,
            List<Posting> postings)
            implements PoolEvent, MovesMoney, Repays {
        public RepaymentReceived {
            fee = requireNonNullElse(fee, Amount.ZERO);
        }

        public RepaymentReceived(
                LoanId loan,
                Amount amount,
                Amount principal,
                Amount interest,
                Amount toReserves,
                List<Posting> postings) {
            this(loan, amount, principal, interest, Amount.ZERO, toReserves, null, null, postings);
        }
    }
}
