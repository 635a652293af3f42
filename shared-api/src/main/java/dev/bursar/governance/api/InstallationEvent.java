package dev.bursar.governance.api;

import dev.bursar.core.api.ChangesAccess;
import dev.bursar.core.api.EventType;
import dev.bursar.party.api.PartyId;
import java.time.Instant;

public sealed interface InstallationEvent extends ChangesAccess
        permits InstallationEvent.SystemInitialized,
                InstallationEvent.ClockAdvanced,
                InstallationEvent.SystemPaused,
                InstallationEvent.SystemUnpaused,
                InstallationEvent.SystemFrozen,
                InstallationEvent.SystemUnfrozen,
                OfficeEvent,
                MultisigEvent {
    @EventType("system_initialized")
    record SystemInitialized(PartyId admin, boolean sandbox) implements InstallationEvent {}

    @EventType("clock_advanced")
    record ClockAdvanced(long seconds, Instant now) implements InstallationEvent {}

    @EventType("system_paused")
    record SystemPaused() implements InstallationEvent {}

    @EventType("system_unpaused")
    record SystemUnpaused() implements InstallationEvent {}

    @EventType("system_frozen")
    record SystemFrozen() implements InstallationEvent {}

    @EventType("system_unfrozen")
    record SystemUnfrozen() implements InstallationEvent {}
}
