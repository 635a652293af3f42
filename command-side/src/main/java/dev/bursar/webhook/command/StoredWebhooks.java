package dev.bursar.webhook.command;

import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.webhook.api.Deliveries;
import dev.bursar.webhook.api.Delivery;
import dev.bursar.webhook.api.WebhookId;
import dev.bursar.webhook.api.WebhookState;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** The webhooks as committed, for the threads that deliver to them or show them. */
@Component
public final class StoredWebhooks implements Deliveries {
    public record Stored(WebhookState state, SigningSecrets secrets, Delivery delivery) {}

    private final Webhooks webhooks;
    private final Journal journal;
    private final CommandSide commands;

    StoredWebhooks(Webhooks webhooks, Journal journal, CommandSide commands) {
        this.webhooks = webhooks;
        this.journal = journal;
        this.commands = commands;
    }

    public List<WebhookId> enabled() {
        return Workspace.onCommitted(() -> webhooks.enabled().toList());
    }

    public Stored get(WebhookId id) {
        return Workspace.onCommitted(() -> {
            WebhookState state = webhooks.get(id);
            return new Stored(state, webhooks.secrets(id), webhooks.delivery(state));
        });
    }

    @Override
    public Delivery of(WebhookState webhook) {
        return Workspace.onCommitted(() -> webhooks.delivery(webhook));
    }

    public void note(Map<WebhookId, Delivery> reports) {
        commands.asWriter(() -> {
            webhooks.note(reports);
            return true;
        });
    }

    public void disable(WebhookId id, Delivery last) {
        commands.asWriter(() -> {
            webhooks.note(Map.of(id, last));
            webhooks.disable(id, journal);
            return true;
        });
    }
}
