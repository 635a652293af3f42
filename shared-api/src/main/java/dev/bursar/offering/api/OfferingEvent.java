package dev.bursar.offering.api;

import dev.bursar.core.api.Event;
import dev.bursar.party.api.PartyId;

public sealed interface OfferingEvent extends Event
        permits OfferingRegistered, ShareEvent, ReportEvent, PayoutEvent, SettingsEvent, ListEvent, ControlEvent {
    /** The issuer before the command. */
    PartyId issuer();
}
