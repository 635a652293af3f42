package dev.bursar.invoice.api;

import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Personal;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public sealed interface DisputeEvent extends InvoiceEvent {
    @EventType("invoice_dispute_opened")
    record DisputeOpened(
            PartyId business,
            @Nullable PartyId investor,
            @Personal String reason,
            @Personal String evidence) implements DisputeEvent {}

    @EventType("invoice_dispute_reviewed")
    record DisputeReviewed(PartyId business, @Nullable PartyId investor) implements DisputeEvent {}

    @EventType("invoice_dispute_resolved")
    record DisputeResolved(PartyId business, @Nullable PartyId investor, String resolution) implements DisputeEvent {}
}
