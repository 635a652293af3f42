package dev.bursar.invoice.query;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Select;
import dev.bursar.invoice.api.Funding;
import dev.bursar.invoice.api.Insurance;
import dev.bursar.invoice.api.InvoiceState;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.api.PartyPosition;
import dev.bursar.position.query.ArrearsSource;
import dev.bursar.position.query.PositionSource;
import java.time.Instant;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** What a business owes and has waiting in escrow, and what its investor and insurer get if it pays in full. */
@Component
@Order(1)
final class InvoicePositions implements PositionSource, ArrearsSource {

    @Override
    public Stream<Placed> positionsOf(PartyId party, long from, Instant now, Views views) {
        return MarkRow.of(new Facet.Mark(Facet.UNSETTLED_PARTY, party.value(), null), views)
                .where(MarkRow::position)
                .isAtLeast(from)
                .all(MarkRow::position)
                .flatMap(mark -> in(views.get(InvoiceRow.class, mark.id()).state(), party, now)
                        .map(position -> new Placed(mark.position(), position)));
    }

    @Override
    public String product() {
        return "invoices";
    }

    @Override
    public Select<InvoiceRow> receivables(AssetId asset, Views views) {
        return views.from(InvoiceRow.class).where(InvoiceRow::asset).is(asset);
    }

    private static Stream<PartyPosition> in(InvoiceState invoice, PartyId party, Instant now) {
        Funding funding = requireNonNull(invoice.funding());
        Account escrow = invoice.id().account();
        if (party.equals(invoice.business())) {
            return Stream.of(
                    PartyPosition.in(
                            escrow, invoice.asset(), funding.isHeld() ? funding.advance() : Amount.ZERO, Amount.ZERO),
                    PartyPosition.owedTo(escrow, invoice.asset(), funding.outstanding()));
        }
        if (party.equals(funding.investor())) {
            boolean mayUnwind = funding.isHeld()
                    && now.isAfter(invoice.dueDate())
                    && !invoice.dispute().isOpen();
            return Stream.of(PartyPosition.in(
                    escrow,
                    invoice.asset(),
                    dueToInvestor(invoice, funding),
                    mayUnwind ? funding.advance() : Amount.ZERO));
        }
        Insurance insurance = requireNonNull(invoice.insurance());
        return Stream.of(PartyPosition.in(
                escrow,
                invoice.asset(),
                insurance.isActive() ? insurance.cover() : unrecoveredClaim(invoice, funding),
                Amount.ZERO));
    }

    /** Payments wait in escrow until the invoice ends, so before a default the investor has had none of them. */
    private static Amount dueToInvestor(InvoiceState invoice, Funding funding) {
        Amount whole = funding.proceedsOf(funding.owed()).investorReturn();
        return invoice.status() == InvoiceStatus.Defaulted
                ? whole.minus(funding.proceedsOf(funding.paid()).investorReturn())
                        .minus(unrecoveredClaim(invoice, funding))
                : whole;
    }

    /** Recoveries restore the investor's principal first, so the claim is the last of it to come back. */
    private static Amount unrecoveredClaim(InvoiceState invoice, Funding funding) {
        Insurance insurance = invoice.insurance();
        Amount claim = insurance == null ? null : insurance.claim();
        return claim == null ? Amount.ZERO : claim.min(funding.lostPrincipal());
    }
}
