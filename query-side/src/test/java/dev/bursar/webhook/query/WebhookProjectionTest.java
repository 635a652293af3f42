package dev.bursar.webhook.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.BEN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.query.QueryFixture;
import dev.bursar.webhook.api.WebhookEvent.WebhookCreated;
import dev.bursar.webhook.api.WebhookEvent.WebhookDisabled;
import dev.bursar.webhook.api.WebhookId;
import dev.bursar.webhook.api.WebhookQuery.GetWebhook;
import dev.bursar.webhook.api.WebhookQuery.ListWebhooks;
import dev.bursar.webhook.api.WebhookView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WebhookProjectionTest {
    @RegisterExtension
    final QueryFixture side = new QueryFixture();

    @Test
    void onlyItsOwnerSeesAWebhookAndWhetherItIsOn() {
        WebhookId id = new WebhookId("w");
        side.given(ADA, id, new WebhookCreated(ADA, "https://example.com", null, null, 0), new WebhookDisabled(ADA));

        assertThat(side.list(ADA, new ListWebhooks()))
                .extracting(WebhookView::enabled)
                .containsExactly(false);
        assertThat(side.list(BEN, new ListWebhooks())).isEmpty();
        side.assertUnauthorized(BEN, new GetWebhook(id));
    }
}
