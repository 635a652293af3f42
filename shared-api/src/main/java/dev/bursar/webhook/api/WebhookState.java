package dev.bursar.webhook.api;

import dev.bursar.core.log.Stamp;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A webhook as its events leave it. */
public record WebhookState(
        WebhookId id,
        long createdPosition,
        PartyId owner,
        String url,
        @Nullable List<String> types,
        @Nullable String source,
        long after,
        boolean enabled,
        boolean customers) {
    public WebhookState(
            WebhookId id,
            long createdPosition,
            PartyId owner,
            String url,
            @Nullable List<String> types,
            @Nullable String source,
            long after,
            boolean enabled) {
        this(id, createdPosition, owner, url, types, source, after, enabled, false);
    }

    public static WebhookState of(WebhookEvent.WebhookCreated event, Stamp stamp) {
        return new WebhookState(
                new WebhookId(stamp.sourceId()),
                stamp.position(),
                event.owner(),
                event.url(),
                event.types(),
                event.source(),
                event.after(),
                true,
                Boolean.TRUE.equals(event.customers()));
    }

    public WebhookState switched(boolean on) {
        return new WebhookState(id, createdPosition, owner, url, types, source, after, on, customers);
    }
}
