package dev.bursar.invoice.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.NotificationType;
import dev.bursar.party.api.PartyId;
import java.time.Instant;

@Table(
        name = "notification",
        key = "party, position",
        indexes = {"position", "party, type, position", "party, unread, position"})
record NotificationRow(
        PartyId party,
        long position,
        NotificationType type,
        String event,
        InvoiceId invoice,
        Instant time,
        boolean unread) {}
