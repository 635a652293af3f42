package dev.bursar.webhook.command;

import dev.bursar.core.command.Assembly;
import dev.bursar.webhook.api.Destinations;
import dev.bursar.webhook.api.WebhookId;

public final class WebhookModule {
    private WebhookModule() {}

    public static void addTo(Assembly assembly, Destinations destinations) {
        Webhooks webhooks = assembly.add(new Webhooks(assembly.indexes()));
        assembly.addHandlers(WebhookId.class, new WebhookHandlers(assembly.journal(), webhooks, destinations));
    }
}
