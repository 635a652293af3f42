package dev.bursar.webhook.query;

import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.webhook.api.WebhookEvent;
import dev.bursar.webhook.api.WebhookEvent.WebhookCreated;
import dev.bursar.webhook.api.WebhookEvent.WebhookDisabled;
import dev.bursar.webhook.api.WebhookEvent.WebhookEnabled;
import dev.bursar.webhook.api.WebhookState;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(WebhookReadModel.NAME)
@Ignores({WebhookEvent.WebhookSecretRotated.class})
final class WebhookProjection {
    private final Rows rows;

    WebhookProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(WebhookCreated event, Stamp stamp) {
        rows.put(WebhookRow.of(WebhookState.of(event, stamp)));
    }

    @EventHandler
    void on(WebhookDisabled event, Stamp stamp) {
        turn(false, stamp);
    }

    @EventHandler
    void on(WebhookEnabled event, Stamp stamp) {
        turn(true, stamp);
    }

    private void turn(boolean on, Stamp stamp) {
        rows.put(WebhookRow.of(
                rows.get(WebhookRow.class, stamp.sourceId()).state().switched(on)));
    }
}
