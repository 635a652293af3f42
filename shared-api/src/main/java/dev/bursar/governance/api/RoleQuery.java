package dev.bursar.governance.api;

import static dev.bursar.core.api.Readers.PUBLIC;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.party.api.PartyId;

public interface RoleQuery {
    @Get(path = "/roles", readers = PUBLIC)
    record ListRoles() implements Query<Page<RoleView>> {}

    @Get(path = "/roles/{id}", readers = PUBLIC)
    record GetRole(RoleId id) implements Query<RoleView> {}

    @Get(path = "/roles/{id}/members", readers = PUBLIC)
    record ListRoleMembers(RoleId id) implements Query<Page<RoleMember>> {}

    @Get(path = "/roles/{id}/member", readers = PUBLIC)
    record GetRoleMember(RoleId id, long index) implements Query<RoleMember> {}

    @Get(path = "/roles/{id}/has-role", readers = PUBLIC)
    record HasRole(RoleId id, PartyId party) implements Query<RoleMember> {}
}
