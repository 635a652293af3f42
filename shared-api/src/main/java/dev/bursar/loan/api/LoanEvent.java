package dev.bursar.loan.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.OpensPayable;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.api.Repays;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;

public sealed interface LoanEvent extends Event {
    LoanRef ref();

    @EventType("LoanRequested")
    record LoanRequested(
            @JsonUnwrapped LoanRef ref, @JsonUnwrapped LoanTerms terms, Boolean autoPay)
            implements LoanEvent, Opens, OpensPayable {
        public LoanRequested {
            autoPay = requireNonNullElse(autoPay, false);
        }

        public LoanRequested(LoanRef ref, LoanTerms terms) {
            this(ref, terms, false);
        }

        @Override
        public Account payableAs(String id) {
            return new LoanId(id).payableAs();
        }
    }

    @EventType("VouchCreated")
    record VouchCreated(@JsonUnwrapped LoanRef ref, PartyId voucher, long stars, Amount capital, Instant createdAt)
            implements LoanEvent {}

    @EventType("LoanDisbursed")
    record LoanDisbursed(
            @JsonUnwrapped LoanRef ref, Amount amount, Instant dueAt, Instant graceEndsAt, List<Posting> postings)
            implements LoanEvent, MovesMoney {}

    /** The vouch's {@code capital} is free again, less what was lost of it. One that is {@code withdrawn} leaves the loan. */
    @EventType("VouchResolved")
    record VouchResolved(
            @JsonUnwrapped LoanRef ref,
            PartyId voucher,
            Vouch.VouchStatus status,
            boolean success,
            long stars,
            long boost,
            Amount capital,
            Amount capitalLost,
            Amount sharesBurned,
            Boolean withdrawn)
            implements LoanEvent {
        public VouchResolved {
            withdrawn = requireNonNullElse(withdrawn, false);
        }

        public VouchResolved(
                LoanRef ref,
                PartyId voucher,
                Vouch.VouchStatus status,
                boolean success,
                long stars,
                long boost,
                Amount capital,
                Amount capitalLost,
                Amount sharesBurned) {
            this(ref, voucher, status, success, stars, boost, capital, capitalLost, sharesBurned, false);
        }
    }

    @EventType("LoanAutoPaySet")
    record LoanAutoPaySet(@JsonUnwrapped LoanRef ref, boolean enabled) implements LoanEvent {}

    /** In a pool with no shares, the lenders' part is in {@code toReserves}. */
    @EventType("LoanRecovered")
    record LoanRecovered(
            @JsonUnwrapped LoanRef ref,
            Amount amount,
            Amount toLenders,
            Amount toVouchers,
            Amount toReserves,
            List<Posting> postings)
            implements LoanEvent, MovesMoney, Repays {}

    @EventType("LoanRepaid")
    record LoanRepaid(@JsonUnwrapped LoanRef ref, Amount amount) implements LoanEvent {}

    @EventType("LoanDefaulted")
    record LoanDefaulted(
            @JsonUnwrapped LoanRef ref, Amount amount, Amount voucherLoss, Amount reserveLoss, Amount lenderLoss)
            implements LoanEvent {}

    @EventType("LoanCancelled")
    record LoanCancelled(@JsonUnwrapped LoanRef ref) implements LoanEvent {}

    @EventType("LoanExpired")
    record LoanExpired(@JsonUnwrapped LoanRef ref) implements LoanEvent {}
}
