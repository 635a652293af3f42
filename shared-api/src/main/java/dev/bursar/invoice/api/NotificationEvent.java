package dev.bursar.invoice.api;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import java.util.List;

/** The inbox is that of the event's actor. */
public sealed interface NotificationEvent extends Event {
    @EventType("notification_marked")
    record NotificationMarked(NotificationId notificationId) implements NotificationEvent {}

    @EventType("notification_preferences_set")
    record NotificationPreferencesSet(List<NotificationType> muted) implements NotificationEvent {}
}
