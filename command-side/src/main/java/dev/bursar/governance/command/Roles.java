package dev.bursar.governance.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Stamp;
import dev.bursar.governance.api.RoleEvent.RoleAdminChanged;
import dev.bursar.governance.api.RoleEvent.RoleGranted;
import dev.bursar.governance.api.RoleEvent.RoleRevoked;
import dev.bursar.governance.api.RoleId;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Who holds which role, and which role administers it. */
@Component
public final class Roles implements Indexer {
    private final Index<Boolean> members;
    private final Index<RoleId> adminRoles;

    Roles(Indexes indexes) {
        members = indexes.index("role-member", Boolean.class);
        adminRoles = indexes.index("role-admin", RoleId.class);
    }

    @Nullable
    RoleId adminRoleOf(RoleId role) {
        return adminRoles.find(Key.of(role));
    }

    public boolean isHeld(RoleId role, PartyId party) {
        return members.has(Key.of(role, party));
    }

    void expect(RoleId role, PartyId party) {
        members.expect(Key.of(role, party));
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof RoleGranted e) {
            members.put(Key.of(e.role(), e.party()), true);
        } else if (event instanceof RoleRevoked e) {
            members.remove(Key.of(e.role(), e.party()));
        } else if (event instanceof RoleAdminChanged e) {
            RoleId adminRole = e.newAdminRole();
            if (adminRole == null) {
                adminRoles.remove(Key.of(e.role()));
            } else {
                adminRoles.put(Key.of(e.role()), adminRole);
            }
        }
    }
}
