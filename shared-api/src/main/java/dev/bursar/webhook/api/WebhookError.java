package dev.bursar.webhook.api;

import dev.bursar.core.api.ErrorCode;
import org.jspecify.annotations.Nullable;

/** The codes of webhooks. */
public enum WebhookError implements ErrorCode {
    WebhookNotFound(404, null);

    private final int status;
    private final @Nullable Integer number;

    WebhookError(int status, @Nullable Integer number) {
        this.status = status;
        this.number = number;
    }

    @Override
    public int status() {
        return status;
    }

    @Override
    public @Nullable Integer number() {
        return number;
    }
}
