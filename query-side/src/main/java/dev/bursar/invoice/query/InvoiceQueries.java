package dev.bursar.invoice.query;

import static dev.bursar.core.api.CommonError.InsufficientFunds;
import static dev.bursar.core.api.WhenHalted.STOPS;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.core.query.table.Union;
import dev.bursar.governance.api.Installation;
import dev.bursar.governance.query.SystemQueries;
import dev.bursar.invoice.api.BusinessRecord;
import dev.bursar.invoice.api.Defaultability;
import dev.bursar.invoice.api.Funding;
import dev.bursar.invoice.api.InvoicePayment;
import dev.bursar.invoice.api.InvoiceQuery.CanInvoiceDefault;
import dev.bursar.invoice.api.InvoiceQuery.GetInvoice;
import dev.bursar.invoice.api.InvoiceQuery.ListInvoicePayments;
import dev.bursar.invoice.api.InvoiceQuery.ListInvoices;
import dev.bursar.invoice.api.InvoiceState;
import dev.bursar.invoice.api.InvoiceView;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.Timing;
import dev.bursar.invoice.api.TrackRecord;
import dev.bursar.ledger.api.PaymentReference;
import dev.bursar.ledger.query.Balances;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class InvoiceQueries {

    @QueryHandler
    InvoiceView handle(GetInvoice query, Reader reader, Views views) {
        return view(InvoiceAccess.asReader(query.id(), reader, views), reader, views);
    }

    @QueryHandler
    Page<InvoiceView> handle(ListInvoices query, Reader reader, Views views, Paging paging) {
        InvoiceSearch search = new InvoiceSearch(query, reader.now());
        List<Select<? extends InvoiceListing>> readable = grounds(search, reader, views)
                .filter(search::allowsStatusIn)
                .<Select<? extends InvoiceListing>>map(marks -> search.among(marks.stream(), views))
                .toList();
        Page<InvoiceListing> page =
                new Union<InvoiceListing>(readable).page(InvoiceListing::position, paging, listed -> listed);
        views.prefetch(
                InvoiceRow.class,
                InvoiceRow::id,
                page.items().stream()
                        .filter(listed -> !(listed instanceof InvoiceRow))
                        .map(InvoiceListing::id)
                        .toList());
        views.prefetch(
                PapersRow.class, PapersRow::id, page.map(InvoiceListing::id).items());
        return page.map(listed ->
                view(listed instanceof InvoiceRow row ? row : views.get(InvoiceRow.class, listed.id()), reader, views));
    }

    @QueryHandler
    Page<InvoicePayment> handle(ListInvoicePayments query, Reader reader, Views views, Paging paging) {
        InvoiceAccess.asFullReader(query.id(), reader, views);
        return views.from(PaymentRow.class)
                .where(PaymentRow::invoice)
                .is(query.id())
                .page(PaymentRow::position, paging, PaymentRow::payment);
    }

    @QueryHandler
    Defaultability handle(CanInvoiceDefault query, Reader reader, Views views) {
        InvoiceState invoice =
                InvoiceAccess.asFullReader(query.id(), reader, views).state();
        try {
            Installation installation = SystemQueries.installation(views);
            installation.requireLetsRun(STOPS);
            if (installation.admin() != null) {
                installation.requireNoMultisig();
            }
            invoice.requireDefaultable(
                    query.gracePeriodSeconds(), PolicyRow.read(views).settings(), reader.now());
        } catch (Refusal refusal) {
            return new Defaultability(false, refusal.code().name());
        }
        return Balances.shortfall(invoice.id().account(), invoice.asset(), views)
                        .isZero()
                ? new Defaultability(true, null)
                : new Defaultability(false, InsufficientFunds.name());
    }

    private static Stream<List<Facet.Mark>> grounds(InvoiceSearch search, Reader reader, Views views) {
        if (InvoiceAccess.readsAll(reader) || search.isOnlyOf(reader)) {
            return Stream.of(List.of());
        }
        return search.asksBeyondOffer()
                ? InvoiceAccess.groundsInFull(reader, views)
                : InvoiceAccess.grounds(reader, views).stream().map(List::of);
    }

    private static InvoiceView view(InvoiceRow row, Reader reader, Views views) {
        InvoiceView full = fullView(row, reader.now(), views);
        return InvoiceAccess.isLosingBidder(reader, row) ? full.redacted() : full;
    }

    private static BusinessRecord recordOf(PartyId business, Views views) {
        KycRow kyc = KycRow.find(BusinessId.of(business), views);
        TrackRecord ended = kyc == null ? TrackRecord.NONE : kyc.trackRecord();
        return new BusinessRecord(ended.paidCount(), ended.defaultedCount());
    }

    private static InvoiceView fullView(InvoiceRow row, Instant now, Views views) {
        InvoiceState state = row.state();
        PapersRow papers = views.get(PapersRow.class, row.id());
        Optional<Funding> funding = Optional.ofNullable(state.funding());
        return new InvoiceView(
                row.id(),
                row.business(),
                papers.number(),
                row.asset(),
                row.amount(),
                state.dueDate(),
                row.isOverdueAt(now),
                papers.description(),
                state.classification().category(),
                state.classification().tags(),
                papers.metadata(),
                state.status(),
                row.createdAt(),
                row.investor(),
                funding.map(Funding::advance).orElse(null),
                funding.map(Funding::owed).orElse(null),
                funding.map(Funding::paid).orElse(null),
                funding.map(Funding::outstanding).orElse(null),
                funding.map(Funding::platformFeeBps).orElse(null),
                funding.map(Funding::escrow).orElse(null),
                row.fundedAt(),
                row.closedAt(),
                row.rating(),
                papers.feedback(),
                state.dispute(),
                papers.dispute(),
                state.insurance(),
                funding.map(deal -> state.status().isActive()
                                ? deal.serviceFees().when(Timing.of(now, state.dueDate()))
                                : Amount.ZERO)
                        .orElse(null),
                recordOf(row.business(), views),
                PaymentReference.of(row.position()));
    }
}
