package dev.bursar.governance.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.governance.api.RoleId;
import dev.bursar.party.api.PartyId;
import java.util.List;

@Table(
        name = "role_member",
        key = "roleId, party",
        indexes = {"roleId, position", "roleId, slot"})
record MembershipRow(RoleId roleId, PartyId party, long position, long slot) {
    static List<MembershipRow> inSlot(RoleId role, long slot, Tables tables) {
        return tables.from(MembershipRow.class)
                .where(MembershipRow::roleId)
                .is(role)
                .where(MembershipRow::slot)
                .isAtLeast(slot)
                .first(MembershipRow::slot, 1);
    }
}
