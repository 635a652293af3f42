package dev.bursar.invoice.query;

import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.invoice.api.Bid;
import dev.bursar.invoice.api.BidEvent.BidPlaced;
import dev.bursar.invoice.api.BidStatus;
import dev.bursar.invoice.api.DisputeEvent;
import dev.bursar.invoice.api.InsuranceEvent;
import dev.bursar.invoice.api.InvoiceEvent;
import dev.bursar.invoice.api.ListingEvent;
import dev.bursar.invoice.api.RepaymentEvent;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(InvoiceReadModel.NAME)
@Order(3)
@Ignores({
    DisputeEvent.class,
    InsuranceEvent.class,
    RepaymentEvent.class,
    ListingEvent.InvoiceUploaded.class,
    ListingEvent.InvoiceVerified.class,
    ListingEvent.InvoiceMetadataUpdated.class,
    ListingEvent.InvoiceMetadataCleared.class,
    ListingEvent.InvoiceCategoryUpdated.class,
    ListingEvent.InvoiceTagAdded.class,
    ListingEvent.InvoiceTagRemoved.class
})
final class BidProjection {
    private final Rows rows;

    BidProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(BidPlaced event, Stamp stamp) {
        rows.put(BidRow.of(Bid.of(event, stamp)));
    }

    @EventHandler
    void on(InvoiceEvent event, Stamp stamp) {
        BidStatus.endedBy(event)
                .forEach((id, status) -> rows.put(BidRow.of(
                        rows.get(BidRow.class, stamp.sourceId(), id).bid().endedAs(status))));
    }
}
