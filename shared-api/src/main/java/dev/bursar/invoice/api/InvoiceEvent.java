package dev.bursar.invoice.api;

import dev.bursar.core.api.Event;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public sealed interface InvoiceEvent extends Event
        permits ListingEvent, BidEvent, RepaymentEvent, InsuranceEvent, DisputeEvent {
    PartyId business();

    /** The bidder in a bid's event, and otherwise null until the invoice is funded. */
    @Nullable
    PartyId investor();
}
