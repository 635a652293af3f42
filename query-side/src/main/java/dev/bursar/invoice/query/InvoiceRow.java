package dev.bursar.invoice.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.Moment;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Table;
import dev.bursar.invoice.api.BidEvent.BidAccepted;
import dev.bursar.invoice.api.Category;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceClaimed;
import dev.bursar.invoice.api.InvoiceEvent;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceState;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.ListingEvent.InvoiceUploaded;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceDefaulted;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceRecoveryPaid;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceSettled;
import dev.bursar.invoice.api.RepaymentEvent.TakesFees;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.query.Receivable;
import java.math.BigInteger;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An invoice without its texts, which is what reports add up. What they need of its state has columns of its own. */
@Table(
        name = "invoice",
        key = "id",
        indexes = {
            "position",
            "asset, position",
            "business, asset, position",
            "investor, asset, position",
            "asset, lateAfter",
            "asset, outstanding, position"
        })
record InvoiceRow(
        InvoiceId id,
        long position,
        PartyId business,
        @Nullable PartyId investor,
        AssetId asset,
        Amount amount,
        @Nullable Long rating,
        Instant createdAt,
        @Nullable Instant fundedAt,
        @Nullable Instant closedAt,
        BigInteger returned,
        BigInteger fees,
        Instant lateAfter,
        Amount outstanding,
        InvoiceStatus status,
        Category category,
        boolean unwound,
        Amount advance,
        InvoiceState state)
        implements InvoiceListing, Receivable {
    static InvoiceRow of(InvoiceUploaded e, Stamp stamp) {
        InvoiceId id = new InvoiceId(stamp.sourceId());
        InvoiceState state = InvoiceState.of(id, e);
        return new InvoiceRow(
                id,
                stamp.position(),
                e.business(),
                null,
                e.asset(),
                e.amount(),
                null,
                stamp.time(),
                null,
                null,
                BigInteger.ZERO,
                BigInteger.ZERO,
                NEVER,
                Amount.ZERO,
                state.status(),
                state.classification().category(),
                false,
                Amount.ZERO,
                state);
    }

    InvoiceRow after(InvoiceEvent event, Instant time) {
        InvoiceState next = state.after(event);
        return new InvoiceRow(
                id,
                position,
                business,
                next.investor(),
                asset,
                amount,
                next.rating(),
                createdAt,
                event instanceof BidAccepted ? time : fundedAt,
                closedAt == null && !next.status().isActive() ? time : closedAt,
                returned.add(returnedBy(event).value()),
                event instanceof TakesFees e ? fees.add(e.fees().value()) : fees,
                next.status() == InvoiceStatus.Funded ? next.dueDate() : NEVER,
                next.funding() == null ? Amount.ZERO : next.funding().outstanding(),
                next.status(),
                next.classification().category(),
                next.isUnwound(),
                next.funding() == null ? Amount.ZERO : next.funding().advance(),
                next);
    }

    /** What was stamped ahead counts as done at the reset, so that reports agree with the log and no duration is negative. */
    InvoiceRow afterClockReset(Instant time) {
        return new InvoiceRow(
                id,
                position,
                business,
                investor,
                asset,
                amount,
                rating,
                Moment.noLaterThan(time, createdAt),
                fundedAt == null ? null : Moment.noLaterThan(time, fundedAt),
                closedAt == null ? null : Moment.noLaterThan(time, closedAt),
                returned,
                fees,
                lateAfter,
                outstanding,
                status,
                category,
                unwound,
                advance,
                state);
    }

    private static Amount returnedBy(InvoiceEvent event) {
        if (event instanceof InvoiceSettled e) {
            return e.investorReturn();
        }
        if (event instanceof InvoiceDefaulted e) {
            return e.investorReturn();
        }
        if (event instanceof InsuranceClaimed e) {
            return e.claim();
        }
        return event instanceof InvoiceRecoveryPaid e ? e.toInvestor() : Amount.ZERO;
    }
}
