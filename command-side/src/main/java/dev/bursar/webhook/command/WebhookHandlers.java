package dev.bursar.webhook.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.webhook.api.WebhookRelation.OWNER;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Limits;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.catalog.EventFilters;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.command.Access;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Belongings;
import dev.bursar.webhook.api.Destinations;
import dev.bursar.webhook.api.WebhookCommand.CreateWebhook;
import dev.bursar.webhook.api.WebhookCommand.DisableWebhook;
import dev.bursar.webhook.api.WebhookCommand.EnableWebhook;
import dev.bursar.webhook.api.WebhookCommand.RotateWebhookSecret;
import dev.bursar.webhook.api.WebhookEvent.WebhookCreated;
import dev.bursar.webhook.api.WebhookEvent.WebhookEnabled;
import dev.bursar.webhook.api.WebhookEvent.WebhookSecretRotated;
import dev.bursar.webhook.api.WebhookId;
import dev.bursar.webhook.api.WebhookSecret;
import dev.bursar.webhook.api.WebhookState;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

@Component
final class WebhookHandlers implements Relations<WebhookId>, Belongings {
    private static final int MOST_ENABLED = 100;

    private final Journal journal;
    private final Webhooks webhooks;
    private final Destinations destinations;

    WebhookHandlers(Journal journal, Webhooks webhooks, Destinations destinations) {
        this.journal = journal;
        this.webhooks = webhooks;
        this.destinations = destinations;
    }

    @CommandHandler
    WebhookSecret handle(
            CreateWebhook command, Caller owner, Instant now, Sources sources, EventCatalog events, Access access) {
        boolean customers = Boolean.TRUE.equals(command.customers());
        if (customers) {
            access.requireAgent(owner.party());
        }
        List<String> types = command.types() == null
                ? null
                : command.types().stream().distinct().toList();
        long after = requireNonNullElse(command.after(), journal.position() + 1);
        if (types != null) {
            EventFilters.requireTypes(types, "types", events);
        }
        if (command.source() != null) {
            EventFilters.requireSource(command.source());
        }
        sources.requireFree(command.id());
        destinations.requireAllowed(command.url());
        Limits.requireWithin(after, 0, Limits.MAX_COUNT, InvalidValue, "after");
        requireRoom(owner.party());
        journal.record(
                command.id(),
                new WebhookCreated(owner.party(), command.url(), types, command.source(), after, customers));
        return webhooks.keep(command.id(), SigningSecrets.first(now));
    }

    @CommandHandler
    WebhookSecret handle(RotateWebhookSecret command, Instant now) {
        journal.record(
                command.id(),
                new WebhookSecretRotated(webhooks.get(command.id()).owner()));
        return webhooks.keep(command.id(), webhooks.secrets(command.id()).rotated(now));
    }

    @CommandHandler
    void handle(DisableWebhook command) {
        webhooks.disable(command.id(), journal);
    }

    @CommandHandler
    void handle(EnableWebhook command) {
        WebhookState webhook = webhooks.get(command.id());
        if (!webhook.enabled()) {
            requireRoom(webhook.owner());
            journal.record(command.id(), new WebhookEnabled(webhook.owner()));
        }
    }

    @Override
    public boolean holds(String relation, PartyId party, WebhookId id) {
        return relation.equals(OWNER) && party.equals(webhooks.get(id).owner());
    }

    @Override
    public void end(PartyId party) {
        webhooks.enabledOf(party).toList().forEach(id -> webhooks.disable(id, journal));
    }

    private void requireRoom(PartyId owner) {
        require(
                webhooks.enabledOf(owner).count() < MOST_ENABLED,
                InvalidValue,
                "%s has %d enabled webhooks. Disable one first.",
                owner,
                MOST_ENABLED);
    }
}
