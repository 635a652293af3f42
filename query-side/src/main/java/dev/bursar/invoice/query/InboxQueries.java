package dev.bursar.invoice.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.core.query.table.Union;
import dev.bursar.invoice.api.Notification;
import dev.bursar.invoice.api.NotificationId;
import dev.bursar.invoice.api.NotificationQuery.GetNotificationSummary;
import dev.bursar.invoice.api.NotificationQuery.ListNotifications;
import dev.bursar.invoice.api.NotificationSummary;
import dev.bursar.party.query.PartyQueries;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class InboxQueries {

    @QueryHandler
    Page<Notification> handle(ListNotifications query, Reader reader, Views views, Paging paging) {
        Select<NotificationRow> asked = views.from(NotificationRow.class)
                .naming(reader, NotificationRow::party)
                .where(NotificationRow::type)
                .isIfGiven(query.type())
                .where(NotificationRow::unread)
                .isIfGiven(query.unread());
        // Customers that one event notifies share its position, and a union lists it once.
        return new Union<NotificationRow>(List.of(asked))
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
