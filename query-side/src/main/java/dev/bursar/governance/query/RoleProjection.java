package dev.bursar.governance.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.governance.api.RoleEvent;
import dev.bursar.governance.api.RoleEvent.RoleAdminChanged;
import dev.bursar.governance.api.RoleEvent.RoleGranted;
import dev.bursar.governance.api.RoleEvent.RoleRevoked;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(GovernanceReadModel.NAME)
@Order(2)
final class RoleProjection {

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
