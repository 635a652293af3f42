package dev.bursar.operations.catalog;

import dev.bursar.core.catalog.Product;
import dev.bursar.operations.api.RebuildProjection;
import dev.bursar.webhook.api.WebhookCommand;
import dev.bursar.webhook.api.WebhookError;
import dev.bursar.webhook.api.WebhookEvent;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(2)
final class OperationsProduct extends Product {
    OperationsProduct() {
        super("operations", WebhookError.values(), RebuildProjection.class, WebhookCommand.class, WebhookEvent.class);
    }
}
