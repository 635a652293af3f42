package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Personal;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.api.Repays;
import dev.bursar.ledger.api.Reversible;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface RepaymentEvent extends InvoiceEvent {
    @Override
    PartyId investor();

    /** Money from the business towards what it owes. */
    sealed interface Repayment extends RepaymentEvent, MovesMoney {
        Amount amount();

        @Nullable
        String transactionId();
    }

    /** It adds to the fees that wait in the treasury to be shared out. */
    sealed interface TakesFees extends RepaymentEvent, MovesMoney {
        Amount platformFee();

        default Amount fees() {
            return platformFee();
        }
    }

    @EventType("escrow_created")
    record EscrowCreated(PartyId business, PartyId investor, Amount amount, List<Posting> postings)
            implements RepaymentEvent, MovesMoney {}

    @EventType("escrow_released")
    record EscrowReleased(PartyId business, PartyId investor, Amount amount, List<Posting> postings)
            implements RepaymentEvent, MovesMoney {}

    @EventType("escrow_refunded")
    record EscrowRefunded(
            PartyId business, PartyId investor, Amount amount, Amount paymentsReturned, List<Posting> postings)
            implements RepaymentEvent, MovesMoney {}

    @EventType("invoice_payment_recorded")
    record InvoicePaymentRecorded(
            PartyId business,
            PartyId investor,
            Amount amount,
            @Nullable String transactionId,
            Amount paid,
            List<Posting> postings)
            implements Repayment, Repays {}

    /** The debtor's money has reached the business. Reversing it takes that back, and leaves the payment that followed. */
    @EventType("invoice_collected")
    record InvoiceCollected(
            PartyId business,
            PartyId investor,
            AssetId asset,
            Amount amount,
            String transactionId,
            List<Posting> postings)
            implements RepaymentEvent, Reversible {}

    @EventType("invoice_forgiven")
    record InvoiceForgiven(PartyId business, PartyId investor, Amount amount, String reason, Amount owed)
            implements RepaymentEvent {}

    @EventType("invoice_settled")
    record InvoiceSettled(
            PartyId business,
            PartyId investor,
            Amount investorReturn,
            Amount platformFee,
            Amount serviceFee,
            List<Posting> postings)
            implements TakesFees, Repays {
        @Override
        public Amount fees() {
            return platformFee.plus(serviceFee);
        }
    }

    @EventType("invoice_overdue_flagged")
    record InvoiceOverdueFlagged(PartyId business, PartyId investor, Instant dueDate) implements RepaymentEvent {}

    /** The first event of a default. */
    @EventType("invoice_expired")
    record InvoiceExpired(PartyId business, PartyId investor, Instant dueDate, long gracePeriodSeconds)
            implements RepaymentEvent {}

    @EventType("invoice_defaulted")
    record InvoiceDefaulted(
            PartyId business,
            PartyId investor,
            Amount investorReturn,
            Amount platformFee,
            Amount outstanding,
            List<Posting> postings)
            implements TakesFees {}

    @EventType("invoice_recovery_paid")
    record InvoiceRecoveryPaid(
            PartyId business,
            PartyId investor,
            Amount amount,
            String transactionId,
            Amount toInvestor,
            Amount toInsurer,
            Amount platformFee,
            List<Posting> postings)
            implements Repayment, TakesFees, Repays {}

    @EventType("invoice_rated")
    record InvoiceRated(
            PartyId business,
            PartyId investor,
            long rating,
            @Personal @Nullable String feedback) implements RepaymentEvent {}
}
