package dev.bursar.offering.api;

import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

/** Who runs an offering. */
public record Control(
        PartyId issuer,
        @Nullable PartyId pendingIssuer,
        @Nullable PartyId delegate,
        boolean paused) {
    static Control of(PartyId issuer) {
        return new Control(issuer, null, null, false);
    }

    public boolean isManagedBy(PartyId party) {
        return party.equals(issuer) || party.equals(delegate);
    }
}
