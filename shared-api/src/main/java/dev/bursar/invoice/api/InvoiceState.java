package dev.bursar.invoice.api;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.DisputeActive;
import static dev.bursar.invoice.api.InvoiceError.InvoiceAlreadyDefaulted;
import static dev.bursar.invoice.api.InvoiceError.InvoiceNotAvailableForFunding;
import static dev.bursar.invoice.api.InvoiceError.OperationNotAllowed;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.invoice.api.BidEvent.BidAccepted;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceRequested;
import dev.bursar.invoice.api.ListingEvent.InvoiceUploaded;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceRated;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an invoice's rules look at. Its bids, its payments and its long texts are kept elsewhere. */
public record InvoiceState(
        InvoiceId id,
        PartyId business,
        AssetId asset,
        Amount amount,
        Instant dueDate,
        Classification classification,
        InvoiceStatus status,
        DisputeStatus dispute,
        @Nullable Funding funding,
        @Nullable Insurance insurance,
        @Nullable Long rating) {
    public static InvoiceState of(InvoiceId id, InvoiceUploaded e) {
        return new InvoiceState(
                id,
                e.business(),
                e.asset(),
                e.amount(),
                e.dueDate(),
                new Classification(e.category(), e.tags()),
                InvoiceStatus.Pending,
                DisputeStatus.None,
                null,
                null,
                null);
    }

    public InvoiceState after(InvoiceEvent event) {
        InvoiceStatus next = status.after(event);
        Funding funded = funding == null ? null : funding.after(event);
        Insurance insured = insurance == null ? null : insurance.after(event, next);
        return new InvoiceState(
                id,
                business,
                asset,
                amount,
                dueDate,
                classification.after(event),
                next,
                dispute.after(event),
                event instanceof BidAccepted e ? Funding.of(e) : funded,
                event instanceof InsuranceRequested e ? Insurance.of(e) : insured,
                event instanceof InvoiceRated e ? Long.valueOf(e.rating()) : rating);
    }

    public @Nullable PartyId investor() {
        return funding == null ? null : funding.investor();
    }

    public @Nullable PartyId insurer() {
        return insurance == null ? null : insurance.insurer();
    }

    public void requireStatus(ErrorCode code, InvoiceStatus... allowed) {
        require(
                List.of(allowed).contains(status),
                code,
                "%s is %s, and this needs one of %s.",
                id,
                status,
                List.of(allowed));
    }

    /** True once its advance has gone back unreleased, by a refund or a default, so that nobody lost anything. */
    public boolean isUnwound() {
        return funding != null && funding.escrow() == EscrowStatus.Refunded;
    }

    /** It may be disputed once before it is funded, and once after. */
    public boolean hasHadItsDispute() {
        return funding == null ? dispute != DisputeStatus.None : funding.disputed();
    }

    public void requireNoDispute() {
        require(!dispute.isOpen(), DisputeActive, "%s has an open dispute. The admin must resolve it first.", id);
    }

    /** Every rule of a default. Returns the grace period that it was judged by. */
    public long requireDefaultable(@Nullable Long askedGraceSeconds, InvoiceSettings settings, Instant now) {
        require(status != InvoiceStatus.Defaulted, InvoiceAlreadyDefaulted, "%s is in default already.", id);
        requireStatus(InvoiceNotAvailableForFunding, InvoiceStatus.Funded);
        long graceSeconds = settings.grace(askedGraceSeconds);
        Instant graceEnds = dueDate.plusSeconds(graceSeconds);
        require(now.isAfter(graceEnds), OperationNotAllowed, "%s cannot default until after %s.", id, graceEnds);
        requireNoDispute();
        return graceSeconds;
    }
}
