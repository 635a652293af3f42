package dev.bursar.offering.api;

import dev.bursar.core.api.Bps;
import dev.bursar.core.api.EventType;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public sealed interface ShareEvent extends OfferingEvent {
    /** @param periodCount how many periods had been deposited; the new weight earns from the next */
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
