package dev.bursar.webhook.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.webhook.api.Deliveries;
import dev.bursar.webhook.api.Delivery;
import dev.bursar.webhook.api.DeliveryAttempt;
import dev.bursar.webhook.api.WebhookId;
import dev.bursar.webhook.api.WebhookQuery.GetWebhook;
import dev.bursar.webhook.api.WebhookQuery.ListWebhookAttempts;
import dev.bursar.webhook.api.WebhookQuery.ListWebhooks;
import dev.bursar.webhook.api.WebhookState;
import dev.bursar.webhook.api.WebhookView;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class WebhookQueries {

    @QueryHandler
    Page<WebhookView> handle(ListWebhooks query, Reader reader, Views views, Paging paging, Deliveries deliveries) {
        return views.from(WebhookRow.class)
                .readBy(reader, WebhookRow::owner)
                .page(WebhookRow::position, paging, row -> view(row.state(), deliveries));
    }

    @QueryHandler
    WebhookView handle(GetWebhook query, Reader reader, Views views, Deliveries deliveries) {
        return view(asOwner(query.id(), reader, views), deliveries);
    }

    @QueryHandler
    Page<DeliveryAttempt> handle(
            ListWebhookAttempts query, Reader reader, Views views, Paging paging, Deliveries deliveries) {
        Delivery delivery = deliveries.of(asOwner(query.id(), reader, views));
        long after = requireNonNullElse(paging.afterNumber(), 0L);
        return paging.page(
                delivery.attempts().stream().filter(attempt -> attempt.number() > after), DeliveryAttempt::number);
    }

    private static WebhookState asOwner(WebhookId id, Reader reader, Views views) {
        WebhookRow row = views.existing(WebhookRow.class, id);
        reader.requireTakesPart(reader.is(row.owner()), "the webhook " + id.value());
        return row.state();
    }

    private static WebhookView view(WebhookState webhook, Deliveries deliveries) {
        Delivery delivery = deliveries.of(webhook);
        return new WebhookView(
                webhook.id(),
                webhook.owner(),
                webhook.url(),
                webhook.types(),
                webhook.source(),
                webhook.enabled(),
                delivery.position(),
                delivery.lastError(),
                webhook.customers());
    }
}
