package dev.bursar.privacy.api;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.party.api.PartyId;

public sealed interface PrivacyEvent extends Event {
    @EventType("personal_data_sealed")
    record PersonalDataSealed() implements PrivacyEvent {}

    @EventType("party_erased")
    record PartyErased(PartyId party, String reason) implements PrivacyEvent {}
}
