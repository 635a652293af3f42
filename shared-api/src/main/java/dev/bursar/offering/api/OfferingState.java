package dev.bursar.offering.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bursar.offering.api.ShareEvent.ShareSet;

/** An offering as its events leave it: what the aggregate decides on, and what its view shows. */
public record OfferingState(
        @JsonUnwrapped Terms terms,
        @JsonUnwrapped Control control,
        @JsonUnwrapped Settings settings,
        @JsonUnwrapped Allocation allocation,
        @JsonUnwrapped Funds funds) {
    public static OfferingState of(OfferingId id, OfferingRegistered event) {
        return new OfferingState(
                Terms.of(id, event), Control.of(event.issuer()), Settings.FIRST, Allocation.NONE, Funds.NONE);
    }

    public OfferingState after(OfferingEvent event) {
        return new OfferingState(
                terms,
                event instanceof ControlEvent e ? control.after(e) : control,
                event instanceof SettingsEvent e ? settings.after(e) : settings,
                event instanceof ShareSet e ? allocation.after(e) : allocation,
                event instanceof PayoutEvent e ? funds.after(e) : funds);
    }
}
