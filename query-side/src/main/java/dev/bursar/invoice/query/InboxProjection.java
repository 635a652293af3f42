package dev.bursar.invoice.query;

import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.invoice.api.BidEvent;
import dev.bursar.invoice.api.InsuranceEvent;
import dev.bursar.invoice.api.InvoiceEvent;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.ListingEvent;
import dev.bursar.invoice.api.Notice;
import dev.bursar.invoice.api.NotificationEvent.NotificationMarked;
import dev.bursar.invoice.api.NotificationEvent.NotificationPreferencesSet;
import dev.bursar.invoice.api.RepaymentEvent;
import dev.bursar.party.api.PartyId;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(InvoiceReadModel.NAME)
@Order(4)
@Ignores({
    BidEvent.BidWithdrawn.class,
    BidEvent.BidExpired.class,
    InsuranceEvent.InsuranceRequestCancelled.class,
    InsuranceEvent.InsuranceAdded.class,
    InsuranceEvent.InsurancePremiumCollected.class,
    InsuranceEvent.InsuranceReleased.class,
    InsuranceEvent.InsuranceClaimed.class,
    ListingEvent.InvoiceMetadataUpdated.class,
    ListingEvent.InvoiceMetadataCleared.class,
    ListingEvent.InvoiceCategoryUpdated.class,
    ListingEvent.InvoiceTagAdded.class,
    ListingEvent.InvoiceTagRemoved.class,
    RepaymentEvent.EscrowCreated.class,
    RepaymentEvent.EscrowReleased.class,
    RepaymentEvent.InvoiceCollected.class,
    RepaymentEvent.InvoiceForgiven.class,
    RepaymentEvent.InvoiceExpired.class,
    RepaymentEvent.InvoiceRated.class
})
final class InboxProjection {

    private final Rows rows;

    InboxProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(InvoiceEvent event, Stamp stamp) {
        Notice notice = Notice.of(event);
        if (notice == null) {
            return;
        }
        String type = EventCatalog.typeOf(event.getClass()).value();
        for (PartyId party : notice.recipients()) {
            InboxRow inbox = InboxRow.of(party, rows);
            if (!inbox.muted().contains(notice.type())) {
                rows.put(new NotificationRow(
                        party,
                        stamp.position(),
                        notice.type(),
                        type,
                        new InvoiceId(stamp.sourceId()),
                        stamp.time(),
                        true));
                rows.put(new InboxRow(party, inbox.muted(), inbox.total() + 1, inbox.unread() + 1));
            }
        }
    }

    @EventHandler
    void on(NotificationMarked event, Stamp stamp) {
        PartyId party = stamp.caller().party();
        NotificationRow item = rows.get(
                NotificationRow.class,
                party,
                Long.valueOf(event.notificationId().value()));
        InboxRow inbox = InboxRow.of(party, rows);
        rows.put(new NotificationRow(
                party, item.position(), item.type(), item.event(), item.invoice(), item.time(), false));
        rows.put(new InboxRow(party, inbox.muted(), inbox.total(), inbox.unread() - 1));
    }

    @EventHandler
    void on(NotificationPreferencesSet event, Stamp stamp) {
        InboxRow inbox = InboxRow.of(new PartyId(stamp.sourceId()), rows);
        rows.put(new InboxRow(inbox.party(), event.muted(), inbox.total(), inbox.unread()));
    }
}
