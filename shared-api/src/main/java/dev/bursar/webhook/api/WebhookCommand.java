package dev.bursar.webhook.api;

import static dev.bursar.core.api.WhenHalted.RUNS;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.webhook.api.WebhookRelation.OWNER;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Post;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface WebhookCommand extends Command {
    @Override
    WebhookId id();

    @Post(path = "/webhooks", who = ANYONE, whenHalted = RUNS, inPerson = true, result = WebhookSecret.class)
    record CreateWebhook(
            @GeneratedIfAbsent WebhookId id,
            @OwnLimit String url,
            @Nullable List<String> types,
            @Nullable String source,
            @Nullable Long after,
            @Nullable Boolean customers)
            implements WebhookCommand {
        public CreateWebhook(
                WebhookId id, String url, @Nullable List<String> types, @Nullable String source, @Nullable Long after) {
            this(id, url, types, source, after, null);
        }
    }

    @Post(
            path = "/webhooks/{id}/rotate-secret",
            relations = OWNER,
            who = ADMIN,
            whenHalted = RUNS,
            inPerson = true,
            result = WebhookSecret.class)
    record RotateWebhookSecret(WebhookId id) implements WebhookCommand {}

    @Post(path = "/webhooks/{id}/disable", relations = OWNER, who = ADMIN, whenHalted = RUNS, inPerson = true)
    record DisableWebhook(WebhookId id) implements WebhookCommand {}

    @Post(path = "/webhooks/{id}/enable", relations = OWNER, who = ADMIN, whenHalted = RUNS, inPerson = true)
    record EnableWebhook(WebhookId id) implements WebhookCommand {}
}
