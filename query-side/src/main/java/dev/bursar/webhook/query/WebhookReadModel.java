package dev.bursar.webhook.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(12)
final class WebhookReadModel extends ReadModel {
    static final String NAME = "operations";

    WebhookReadModel() {
        super(NAME, 2, List.of(WebhookRow.class));
    }
}
