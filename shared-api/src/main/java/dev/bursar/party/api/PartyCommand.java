package dev.bursar.party.api;

import static dev.bursar.core.api.WhenHalted.RUNS;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.AGENT;
import static dev.bursar.party.api.PartyRelation.SELF;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Post;
import dev.bursar.core.api.Required;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public sealed interface PartyCommand extends Command {
    @Post(path = "/parties", who = AGENT)
    record RegisterParty(
            @GeneratedIfAbsent PartyId id, @Nullable String name) implements PartyCommand {}

    @Post(path = "/parties/{id}/set-agent", relations = SELF, inPerson = true)
    record SetAgent(PartyId id, @Required @Nullable PartyId agent) implements PartyCommand {}

    @Post(
            path = "/parties/{id}/issue-key",
            relations = SELF,
            who = ADMIN,
            whenHalted = RUNS,
            inPerson = true,
            result = IssuedKey.class)
    record IssueKey(
            PartyId id,
            @Nullable String label,
            @Nullable Instant expiresAt,
            @Default("false") boolean revokeOthers) implements PartyCommand {}

    @Post(path = "/parties/{id}/revoke-key", relations = SELF, who = ADMIN, whenHalted = RUNS, inPerson = true)
    record RevokeKey(PartyId id, KeyId keyId) implements PartyCommand {}
}
