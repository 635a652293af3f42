package dev.bursar.invoice.api;

import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.party.api.PartyRelation.SELF;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Post;
import dev.bursar.party.api.PartyId;
import java.util.List;

public sealed interface NotificationCommand extends Command {
    @Post(path = "/notifications/{id}/mark-read", who = ANYONE)
    record MarkNotificationRead(NotificationId id) implements NotificationCommand {}

    /** Replaces the whole list. */
    @Post(path = "/parties/{id}/set-notification-preferences", relations = SELF)
    record SetNotificationPreferences(PartyId id, List<NotificationType> muted) implements NotificationCommand {}
}
