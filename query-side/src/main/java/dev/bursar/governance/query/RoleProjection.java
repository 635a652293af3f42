package dev.bursar.governance.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.governance.api.RoleEvent;
import dev.bursar.governance.api.RoleEvent.RoleAdminChanged;
import dev.bursar.governance.api.RoleEvent.RoleGranted;
import dev.bursar.governance.api.RoleEvent.RoleRevoked;
import dev.bursar.governance.api.RoleId;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;

final class RoleProjection {
    /** A role's position is that of its first use. It is listed while it has a member or an admin role. */
    @Table(name = "governance_role", key = "id", indexes = "listed, position")
    record RoleRow(
            RoleId id,
            long position,
            boolean listed,
            @Nullable RoleId adminRole,
            long memberCount) {
        RoleRow with(@Nullable RoleId adminRole, long memberCount) {
            return new RoleRow(id, position, adminRole != null || memberCount > 0, adminRole, memberCount);
        }
    }

    @Table(
            name = "role_member",
            key = "roleId, party",
            indexes = {"roleId, position", "roleId, slot"})
    record MembershipRow(RoleId roleId, PartyId party, long position, long slot) {
        static List<MembershipRow> inSlot(RoleId role, long slot, Tables tables) {
            return tables.from(MembershipRow.class)
                    .where("roleId", role)
                    .where("slot", ">=", slot)
                    .first("slot", 1);
        }
    }

    private final Rows rows;

    RoleProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(RoleGranted event, Stamp stamp) {
        RoleRow role = roleOf(event, stamp);
        rows.put(new MembershipRow(role.id(), event.party(), stamp.position(), role.memberCount()));
        rows.put(role.with(role.adminRole(), role.memberCount() + 1));
    }

    /** The member with the last index moves into the gap. */
    @EventHandler
    void on(RoleRevoked event, Stamp stamp) {
        RoleRow role = roleOf(event, stamp);
        long gap = rows.get(MembershipRow.class, role.id(), event.party()).slot();
        MembershipRow last =
                MembershipRow.inSlot(role.id(), role.memberCount() - 1, rows).get(0);
        rows.put(new MembershipRow(role.id(), last.party(), last.position(), gap));
        rows.remove(MembershipRow.class, role.id(), event.party());
        rows.put(role.with(role.adminRole(), role.memberCount() - 1));
    }

    @EventHandler
    void on(RoleAdminChanged event, Stamp stamp) {
        RoleRow role = roleOf(event, stamp);
        rows.put(role.with(event.newAdminRole(), role.memberCount()));
    }

    private RoleRow roleOf(RoleEvent event, Stamp stamp) {
        return requireNonNullElse(
                rows.find(RoleRow.class, event.role()), new RoleRow(event.role(), stamp.position(), false, null, 0));
    }
}
