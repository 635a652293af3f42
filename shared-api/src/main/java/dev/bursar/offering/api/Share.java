package dev.bursar.offering.api;

import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Bps;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

/** A holder's weight, in whichever of the two measures its offering uses. */
public record Share(
        PartyId holder, @Nullable Bps shareBps, @Nullable Long units) {
    public Share {
        requireOneMeasure(holder, shareBps, units);
    }

    static void requireOneMeasure(PartyId holder, @Nullable Bps shareBps, @Nullable Long units) {
        require(
                (shareBps == null) != (units == null),
                MalformedRequest,
                "Send exactly one of shareBps and units for %s.",
                holder);
    }

    public long weight() {
        return shareBps != null ? shareBps.value() : requireNonNull(units);
    }
}
