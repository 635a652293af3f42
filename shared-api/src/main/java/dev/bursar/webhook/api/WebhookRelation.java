package dev.bursar.webhook.api;

/** How a caller may be related to a webhook. */
public final class WebhookRelation {
    public static final String OWNER = "owner";

    private WebhookRelation() {}
}
