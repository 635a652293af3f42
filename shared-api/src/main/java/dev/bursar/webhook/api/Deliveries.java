package dev.bursar.webhook.api;

/** How far each webhook had got when the node that delivers last wrote it down. */
public interface Deliveries {
    Delivery of(WebhookState webhook);
}
