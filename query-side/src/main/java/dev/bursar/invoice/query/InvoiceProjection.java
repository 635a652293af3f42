package dev.bursar.invoice.query;

import dev.bursar.core.api.SystemId;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.PersonalValues;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.ColumnRef;
import dev.bursar.core.query.table.Rows;
import dev.bursar.governance.api.ClockEvent.ClockReset;
import dev.bursar.invoice.api.BidEvent;
import dev.bursar.invoice.api.BidEvent.BidPlaced;
import dev.bursar.invoice.api.InsuranceEvent;
import dev.bursar.invoice.api.InvoiceEvent;
import dev.bursar.invoice.api.InvoicePayment;
import dev.bursar.invoice.api.ListingEvent.InvoiceMetadataUpdated;
import dev.bursar.invoice.api.ListingEvent.InvoiceUploaded;
import dev.bursar.invoice.api.Normalised;
import dev.bursar.invoice.api.PolicyEvent;
import dev.bursar.invoice.api.PolicyEvent.InvoiceRevenueDistributed;
import dev.bursar.invoice.api.RepaymentEvent;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceDefaulted;
import dev.bursar.invoice.api.RepaymentEvent.InvoicePaymentRecorded;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceSettled;
import dev.bursar.invoice.api.RepaymentEvent.Repayment;
import dev.bursar.invoice.api.RepaymentEvent.TakesFees;
import dev.bursar.privacy.api.PrivacyEvent;
import dev.bursar.privacy.api.PrivacyEvent.PartyErased;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Axon gives an event to one handler of each object, so each concern has a projection of its own. This is the invoice's. */
@Component
@ProcessingGroup(InvoiceReadModel.NAME)
@Order(2)
@Ignores({
    BidEvent.BidWithdrawn.class,
    BidEvent.BidExpired.class,
    InsuranceEvent.InsurancePremiumCollected.class,
    RepaymentEvent.EscrowCreated.class,
    RepaymentEvent.InvoiceCollected.class,
    RepaymentEvent.InvoiceOverdueFlagged.class,
    PrivacyEvent.PersonalDataSealed.class
})
final class InvoiceProjection {
    private final Rows rows;
    private final StandingProjection standings;
    private final PersonalValues personal;

    InvoiceProjection(Rows rows, StandingProjection standings, PersonalValues personal) {
        this.personal = personal;
        this.rows = rows;
        this.standings = standings;
    }

    @EventHandler
    void on(InvoiceUploaded event, Stamp stamp) {
        InvoiceRow row = InvoiceRow.of(event, stamp);
        rows.put(row);
        rows.put(new PapersRow(row.id(), event.number(), event.description(), null, null, null, CustomerDigests.NONE));
        Facet.marksOf(row.state(), CustomerDigests.NONE).forEach(mark -> add(mark, row));
        Facet.NUMBER.of(Normalised.of(event.number())).forEach(mark -> add(mark, row));
    }

    @EventHandler
    void on(InvoiceEvent event, Stamp stamp) {
        InvoiceRow before = rows.get(InvoiceRow.class, stamp.sourceId());
        PapersRow papersBefore = rows.get(PapersRow.class, stamp.sourceId());
        InvoiceRow row = before.after(event, stamp.time());
        PapersRow papers = papersBefore.after(event, stamp);
        if (event instanceof InvoiceMetadataUpdated e) {
            papers = papers.with(CustomerDigests.of(e, personal));
        }
        putIfChanged(before, row);
        putIfChanged(papersBefore, papers);
        remark(
                Facet.marksOf(before.state(), papersBefore.customer()),
                Facet.marksOf(row.state(), papers.customer()),
                row);

        if (event instanceof BidPlaced e) {
            Facet.BIDDER.of(e.investor()).forEach(mark -> add(mark, row));
        }
        if (event instanceof Repayment e) {
            rows.append(new PaymentRow(
                    row.id(),
                    stamp.position(),
                    new InvoicePayment(
                            e.amount(), e.transactionId(), stamp.time(), !(e instanceof InvoicePaymentRecorded))));
        }
        if (event instanceof TakesFees e) {
            rows.put(SumRow.of(SystemId.INSTANCE, row.asset(), rows).plus(e.fees()));
        }
        if (event instanceof InvoiceSettled
                || (event instanceof InvoiceDefaulted && !row.state().isUnwound())) {
            standings.count(row);
        }
    }

    @EventHandler
    void on(PartyErased event) {
        Facet.BUSINESS
                .of(event.party())
                .flatMap(own -> MarkRow.of(own, rows).all(MarkRow::position))
                .forEach(invoice -> {
                    PapersRow papers = rows.get(PapersRow.class, invoice.id());
                    papers.customer()
                            .marks()
                            .forEach(mark -> rows.remove(MarkRow.class, mark.facet(), mark.text(), invoice.position()));
                    putIfChanged(papers, papers.with(CustomerDigests.NONE));
                });
    }

    @EventHandler
    void on(InvoiceRevenueDistributed event) {
        rows.remove(SumRow.class, SystemId.INSTANCE.source(), event.asset());
    }

    @EventHandler
    void on(PolicyEvent event) {
        rows.put(new PolicyRow(SystemId.INSTANCE, PolicyRow.read(rows).after(event)));
    }

    @EventHandler
    void on(ClockReset event, Stamp stamp) {
        List<ColumnRef<InvoiceRow, Instant>> times =
                List.of(InvoiceRow::createdAt, InvoiceRow::fundedAt, InvoiceRow::closedAt);
        times.forEach(time -> rows.from(InvoiceRow.class)
                .where(time)
                .isAbove(stamp.time())
                .all(InvoiceRow::position)
                .forEach(row -> rows.put(row.afterClockReset(stamp.time()))));
    }

    private void putIfChanged(Record before, Record after) {
        if (!after.equals(before)) {
            rows.put(after);
        }
    }

    private void remark(Set<Facet.Mark> before, Set<Facet.Mark> after, InvoiceRow row) {
        before.stream()
                .filter(mark -> !after.contains(mark))
                .forEach(mark -> rows.remove(MarkRow.class, mark.facet(), mark.text(), row.position()));
        after.stream().filter(mark -> !before.contains(mark)).forEach(mark -> add(mark, row));
    }

    private void add(Facet.Mark mark, InvoiceRow row) {
        rows.put(new MarkRow(mark.facet(), mark.text(), row.position(), row.id()));
    }
}
