package dev.bursar.invoice.api;

import java.util.List;

public record NotificationSummary(List<NotificationType> muted, long total, long unread) {}
