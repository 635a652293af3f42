package dev.bursar.invoice.api;

import java.time.Instant;

public record Notification(
        NotificationId id, NotificationType type, String event, InvoiceId invoice, Instant time, boolean read) {}
