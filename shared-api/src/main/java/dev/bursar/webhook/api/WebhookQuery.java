package dev.bursar.webhook.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;

public interface WebhookQuery {
    @Get(path = "/webhooks")
    record ListWebhooks() implements Query<Page<WebhookView>> {}

    @Get(path = "/webhooks/{id}")
    record GetWebhook(WebhookId id) implements Query<WebhookView> {}

    @Get(path = "/webhooks/{id}/attempts")
    record ListWebhookAttempts(WebhookId id) implements Query<Page<DeliveryAttempt>> {}
}
