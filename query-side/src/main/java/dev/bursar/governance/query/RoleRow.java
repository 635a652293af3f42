package dev.bursar.governance.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.governance.api.RoleId;
import org.jspecify.annotations.Nullable;

/** A role's position is that of its first use. It is listed while it has a member or an admin role. */
@Table(name = "governance_role", key = "id", indexes = "listed, position")
record RoleRow(
        RoleId id, long position, boolean listed, @Nullable RoleId adminRole, long memberCount) {
    RoleRow with(@Nullable RoleId adminRole, long memberCount) {
        return new RoleRow(id, position, adminRole != null || memberCount > 0, adminRole, memberCount);
    }
}
