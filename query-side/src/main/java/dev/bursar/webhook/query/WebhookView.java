package dev.bursar.webhook.query;

import dev.bursar.party.api.PartyId;
import dev.bursar.webhook.api.Deliveries;
import dev.bursar.webhook.api.Delivery;
import dev.bursar.webhook.api.WebhookId;
import dev.bursar.webhook.api.WebhookState;
import java.util.List;
import org.jspecify.annotations.Nullable;

record WebhookView(
        WebhookId id,
        PartyId owner,
        String url,
        @Nullable List<String> types,
        @Nullable String source,
        boolean enabled,
        long position,
        @Nullable String lastError) {
    static WebhookView of(WebhookState webhook, Deliveries deliveries) {
        Delivery delivery = deliveries.of(webhook);
        return new WebhookView(
                webhook.id(),
                webhook.owner(),
                webhook.url(),
                webhook.types(),
                webhook.source(),
                webhook.enabled(),
                delivery.position(),
                delivery.lastError());
    }
}
