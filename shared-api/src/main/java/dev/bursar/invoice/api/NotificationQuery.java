package dev.bursar.invoice.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public interface NotificationQuery {
    /** The caller's own inbox. */
    @Get(path = "/notifications")
    record ListNotifications(
            @Nullable NotificationType type, @Nullable Boolean unread) implements Query<Page<Notification>> {}

    @Get(path = "/parties/{id}/notification-summary")
    record GetNotificationSummary(PartyId id) implements Query<NotificationSummary> {}
}
