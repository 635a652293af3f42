package dev.bursar.invoice.query;

import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Get;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Page;
import dev.bursar.core.query.table.Paging;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.NotificationId;
import dev.bursar.invoice.api.NotificationType;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.query.PartyQueries;
import java.time.Instant;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;

final class InboxQueries {
    /** The caller's own inbox. */
    @Get(path = "/notifications")
    record ListNotifications(
            @Nullable NotificationType type, @Nullable Boolean unread) {}

    @Get(path = "/parties/{id}/notification-summary")
    record GetNotificationSummary(PartyId id) {}

    record Notification(
            NotificationId id, NotificationType type, String event, InvoiceId invoice, Instant time, boolean read) {}

    record NotificationSummary(List<NotificationType> muted, long total, long unread) {}

    @QueryHandler
    Page<Notification> handle(ListNotifications query, Reader reader, Views views, Paging paging) {
        return views.from(NotificationRow.class)
                .where(NotificationRow::party)
                .is(reader.party())
                .where(NotificationRow::type)
                .isIfGiven(query.type())
                .where(NotificationRow::unread)
                .isIfGiven(query.unread())
                .page(
                        NotificationRow::position,
                        paging,
                        row -> new Notification(
                                NotificationId.at(row.position()),
                                row.type(),
                                row.event(),
                                row.invoice(),
                                row.time(),
                                !row.unread()));
    }

    @QueryHandler
    NotificationSummary handle(GetNotificationSummary query, Reader reader, Views views) {
        PartyQueries.requireOwn(query.id(), reader, views);
        InboxRow inbox = InboxRow.of(query.id(), views);
        return new NotificationSummary(inbox.muted(), inbox.total(), inbox.unread());
    }
}
