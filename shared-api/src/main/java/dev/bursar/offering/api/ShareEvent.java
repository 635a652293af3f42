package dev.bursar.offering.api;

import dev.bursar.core.api.Bps;
import dev.bursar.core.api.EventType;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public sealed interface ShareEvent extends OfferingEvent {
    /** A new weight. It earns from the deposit after the {@code periodCount} that had been made, voided ones included. */
    @EventType("share_set")
    record ShareSet(
            PartyId issuer,
            PartyId holder,
            @Nullable Bps shareBps,
            @Nullable Long units,
            long previous,
            long periodCount)
            implements ShareEvent {
        public long weight() {
            return new Share(holder, shareBps, units).weight();
        }
    }
}
