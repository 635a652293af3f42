package dev.bursar.governance.api;

import static dev.bursar.core.api.WhenHalted.RUNS;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.governance.api.GovernanceRelation.ROLE_ADMIN;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Post;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public sealed interface RoleCommand extends Command {
    @Override
    RoleId id();

    @Post(path = "/roles/{id}/grant", relations = ROLE_ADMIN, who = ADMIN, whenHalted = RUNS)
    record GrantRole(RoleId id, PartyId party) implements RoleCommand {}

    @Post(path = "/roles/{id}/revoke", relations = ROLE_ADMIN, who = ADMIN, whenHalted = RUNS)
    record RevokeRole(RoleId id, PartyId party) implements RoleCommand {}

    @Post(path = "/roles/{id}/renounce", who = ANYONE, whenHalted = RUNS)
    record RenounceRole(RoleId id) implements RoleCommand {}

    /** The holders of {@code adminRole} may grant and revoke this role. With none, only the admin may. */
    @Post(path = "/roles/{id}/set-admin-role", who = ADMIN, whenHalted = RUNS)
    record SetAdminRole(RoleId id, @Nullable RoleId adminRole) implements RoleCommand {}
}
