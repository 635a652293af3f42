package dev.bursar.governance.api;

import dev.bursar.core.api.EventType;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;

public sealed interface OfficeEvent extends InstallationEvent {
    @EventType("admin_transfer_initiated")
    record AdminTransferInitiated(PartyId admin, PartyId newAdmin, Instant liveUntil) implements OfficeEvent {}

    @EventType("admin_transfer_cancelled")
    record AdminTransferCancelled(PartyId newAdmin) implements OfficeEvent {}

    @EventType("admin_transfer_completed")
    record AdminTransferCompleted(PartyId previousAdmin, PartyId newAdmin) implements OfficeEvent, GivesPower {
        @Override
        public List<PartyId> empowered() {
            return List.of(newAdmin);
        }
    }

    @EventType("admin_renounced")
    record AdminRenounced(PartyId admin) implements OfficeEvent {}
}
