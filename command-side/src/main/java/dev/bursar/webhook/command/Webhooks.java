package dev.bursar.webhook.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.party.api.PartyId;
import dev.bursar.webhook.api.Delivery;
import dev.bursar.webhook.api.WebhookEvent.WebhookCreated;
import dev.bursar.webhook.api.WebhookEvent.WebhookDisabled;
import dev.bursar.webhook.api.WebhookEvent.WebhookEnabled;
import dev.bursar.webhook.api.WebhookEvent.WebhookSecretRotated;
import dev.bursar.webhook.api.WebhookId;
import dev.bursar.webhook.api.WebhookSecret;
import dev.bursar.webhook.api.WebhookState;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Every webhook, from the log, with its secrets and its progress, from beside the log. */
@Component
@Ignores(WebhookSecretRotated.class)
final class Webhooks implements Indexer {
    private final Index<WebhookState> states;
    private final Index<WebhookId> enabledByOwner;
    private final Index<SigningSecrets> secrets;
    private final Index<Delivery> deliveries;

    Webhooks(Indexes indexes) {
        states = indexes.index("webhook", WebhookState.class);
        enabledByOwner = indexes.index("webhook-enabled", WebhookId.class);
        secrets = indexes.privateIndex("webhook-secrets", SigningSecrets.class);
        deliveries = indexes.privateIndex("webhook-delivery", Delivery.class);
    }

    WebhookState get(WebhookId id) {
        return states.get(Key.of(id));
    }

    Stream<WebhookId> enabled() {
        return enabledByOwner.scan(Key.NONE);
    }

    Stream<WebhookId> enabledOf(PartyId owner) {
        return enabledByOwner.scan(Key.of(owner));
    }

    SigningSecrets secrets(WebhookId id) {
        return secrets.get(Key.of(id));
    }

    WebhookSecret keep(WebhookId id, SigningSecrets fresh) {
        secrets.put(Key.of(id), fresh);
        return new WebhookSecret(fresh.current());
    }

    Delivery delivery(WebhookState webhook) {
        return deliveries.get(Key.of(webhook.id()), Delivery.from(webhook.after()));
    }

    void keep(WebhookId id, Delivery delivery) {
        deliveries.put(Key.of(id), delivery);
    }

    void disable(WebhookId id, Journal journal) {
        WebhookState webhook = get(id);
        if (webhook.enabled()) {
            journal.record(id, new WebhookDisabled(webhook.owner()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof WebhookCreated created) {
            put(WebhookState.of(created, stamp));
        } else if (event instanceof WebhookEnabled || event instanceof WebhookDisabled) {
            put(get(new WebhookId(stamp.sourceId())).switched(event instanceof WebhookEnabled));
        }
    }

    private void put(WebhookState webhook) {
        states.put(Key.of(webhook.id()), webhook);
        Key listed = Key.of(webhook.owner(), webhook.id());
        if (webhook.enabled()) {
            enabledByOwner.put(listed, webhook.id());
        } else {
            enabledByOwner.remove(listed);
        }
    }
}
