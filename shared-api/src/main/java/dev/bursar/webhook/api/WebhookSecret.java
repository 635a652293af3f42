package dev.bursar.webhook.api;

import dev.bursar.core.api.HoldsSecret;
import org.jspecify.annotations.Nullable;

/** A new signing secret, shown this once. */
public record WebhookSecret(@Nullable String secret) implements HoldsSecret {
    @Override
    public WebhookSecret withoutSecret() {
        return new WebhookSecret(null);
    }

    @Override
    public String toString() {
        return "a webhook's secret";
    }
}
