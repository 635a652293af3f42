package dev.bursar.governance.api;

import static dev.bursar.core.api.WhenHalted.RUNS;
import static dev.bursar.core.api.Who.ADMIN;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Post;
import dev.bursar.party.api.PartyId;

public sealed interface RoleCommand extends Command {
    @Post(path = "/roles/{id}/grant", who = ADMIN, whenHalted = RUNS)
    record GrantRole(RoleId id, PartyId party) implements RoleCommand {}

    @Post(path = "/roles/{id}/revoke", who = ADMIN, whenHalted = RUNS)
    record RevokeRole(RoleId id, PartyId party) implements RoleCommand {}
}
