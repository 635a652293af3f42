package dev.bursar.webhook.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Status;

/** The codes of webhooks. */
public enum WebhookError implements ErrorCode {
    @Status(404)
    WebhookNotFound
}
