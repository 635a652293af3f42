package dev.bursar.webhook.api;

import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record WebhookView(
        WebhookId id,
        PartyId owner,
        String url,
        @Nullable List<String> types,
        @Nullable String source,
        boolean enabled,
        long position,
        @Nullable String lastError,
        boolean customers) {
    public WebhookView(
            WebhookId id,
            PartyId owner,
            String url,
            @Nullable List<String> types,
            @Nullable String source,
            boolean enabled,
            long position,
            @Nullable String lastError) {
        this(id, owner, url, types, source, enabled, position, lastError, false);
    }
}
