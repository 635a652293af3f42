package dev.bursar.webhook.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.PartyId;
import dev.bursar.webhook.api.WebhookId;
import dev.bursar.webhook.api.WebhookState;

@Table(
        name = "webhook",
        key = "id",
        indexes = {"position", "owner, position"})
record WebhookRow(WebhookId id, long position, PartyId owner, WebhookState state) {
    static WebhookRow of(WebhookState webhook) {
        return new WebhookRow(webhook.id(), webhook.createdPosition(), webhook.owner(), webhook);
    }
}
