package dev.bursar.offering.api;

import dev.bursar.offering.api.ControlEvent.DelegateSet;
import dev.bursar.offering.api.ControlEvent.IssuerTransferAccepted;
import dev.bursar.offering.api.ControlEvent.IssuerTransferCancelled;
import dev.bursar.offering.api.ControlEvent.IssuerTransferProposed;
import dev.bursar.offering.api.ControlEvent.OfferingWasPaused;
import dev.bursar.offering.api.ControlEvent.OfferingWasUnpaused;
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

    public Control after(ControlEvent event) {
        if (event instanceof IssuerTransferAccepted e) {
            return new Control(e.newIssuer(), null, null, paused);
        }
        PartyId stillPending = event instanceof IssuerTransferCancelled ? null : pendingIssuer;
        return new Control(
                issuer,
                event instanceof IssuerTransferProposed e ? e.newIssuer() : stillPending,
                event instanceof DelegateSet e ? e.delegate() : delegate,
                event instanceof OfferingWasPaused || (paused && !(event instanceof OfferingWasUnpaused)));
    }

    public boolean isManagedBy(PartyId party) {
        return party.equals(issuer) || party.equals(delegate);
    }
}
