package dev.bursar.webhook.api;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each names the owner, who may therefore read it whoever caused it. */
public sealed interface WebhookEvent extends Event {
    @EventType("webhook_created")
    record WebhookCreated(
            PartyId owner,
            String url,
            @Nullable List<String> types,
            @Nullable String source,
            long after,
            @Nullable Boolean customers)
            implements WebhookEvent, Opens {
        public WebhookCreated(
                PartyId owner, String url, @Nullable List<String> types, @Nullable String source, long after) {
            this(owner, url, types, source, after, null);
        }
    }

    @EventType("webhook_secret_rotated")
    record WebhookSecretRotated(PartyId owner) implements WebhookEvent {}

    @EventType("webhook_disabled")
    record WebhookDisabled(PartyId owner) implements WebhookEvent {}

    @EventType("webhook_enabled")
    record WebhookEnabled(PartyId owner) implements WebhookEvent {}
}
