package dev.bursar.webhook.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;

public record WebhookId(String value) implements Target {
    @Override
    public String source() {
        return "/webhooks/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return WebhookError.WebhookNotFound;
    }
}
