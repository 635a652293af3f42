package dev.bursar.governance.api;

import dev.bursar.core.api.ChangesAccess;
import dev.bursar.core.api.EventType;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface RoleEvent extends ChangesAccess {
    RoleId role();

    @EventType("role_granted")
    record RoleGranted(RoleId role, PartyId party) implements RoleEvent, GivesPower {
        @Override
        public List<PartyId> empowered() {
            return List.of(party);
        }
    }

    @EventType("role_revoked")
    record RoleRevoked(RoleId role, PartyId party) implements RoleEvent {}

    @EventType("role_admin_changed")
    record RoleAdminChanged(
            RoleId role,
            @Nullable RoleId previousAdminRole,
            @Nullable RoleId newAdminRole) implements RoleEvent {}
}
