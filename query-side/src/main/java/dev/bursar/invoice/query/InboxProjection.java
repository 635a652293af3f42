package dev.bursar.invoice.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.invoice.api.InvoiceEvent;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.Notice;
import dev.bursar.invoice.api.NotificationEvent.NotificationMarked;
import dev.bursar.invoice.api.NotificationEvent.NotificationPreferencesSet;
import dev.bursar.invoice.api.NotificationType;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;

final class InboxProjection {
    @Table(
            name = "notification",
            key = "party, position",
            indexes = {"party, type, position", "party, unread, position"})
    record NotificationRow(
            PartyId party,
            long position,
            NotificationType type,
            String event,
            InvoiceId invoice,
            Instant time,
            boolean unread) {}

    @Table(name = "inbox", key = "party")
    record InboxRow(PartyId party, List<NotificationType> muted, long total, long unread) {
        static InboxRow of(PartyId party, Tables tables) {
            return requireNonNullElse(tables.find(InboxRow.class, party), new InboxRow(party, List.of(), 0, 0));
        }
    }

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
