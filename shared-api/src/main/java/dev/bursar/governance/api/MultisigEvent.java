package dev.bursar.governance.api;

import dev.bursar.core.api.EventType;
import dev.bursar.party.api.PartyId;
import java.util.List;

public sealed interface MultisigEvent extends InstallationEvent {
    @EventType("multisig_initialized")
    record MultisigInitialized(List<PartyId> owners, long threshold, long delaySeconds, long expirySeconds)
            implements MultisigEvent, GivesPower {
        @Override
        public List<PartyId> empowered() {
            return owners;
        }
    }

    @EventType("multisig_owner_added")
    record OwnerAdded(PartyId owner) implements MultisigEvent, GivesPower {
        @Override
        public List<PartyId> empowered() {
            return List.of(owner);
        }
    }

    @EventType("multisig_owner_removed")
    record OwnerRemoved(PartyId owner) implements MultisigEvent {}

    @EventType("multisig_owner_rotated")
    record OwnerRotated(PartyId oldOwner, PartyId newOwner) implements MultisigEvent, GivesPower {
        @Override
        public List<PartyId> empowered() {
            return List.of(newOwner);
        }
    }

    @EventType("multisig_threshold_set")
    record MultisigThresholdSet(long threshold) implements MultisigEvent {}

    @EventType("multisig_timing_set")
    record MultisigTimingSet(long delaySeconds, long expirySeconds) implements MultisigEvent {}
}
