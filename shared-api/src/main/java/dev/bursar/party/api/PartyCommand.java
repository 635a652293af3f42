package dev.bursar.party.api;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.core.api.WhenHalted.RUNS;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.AGENT;
import static dev.bursar.party.api.PartyRelation.ITS_AGENT;
import static dev.bursar.party.api.PartyRelation.SELF;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Personal;
import dev.bursar.core.api.Post;
import dev.bursar.core.api.Required;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface PartyCommand extends Command {
    @Post(path = "/parties", who = AGENT)
    record RegisterParty(
            @GeneratedIfAbsent PartyId id,
            @Personal(of = "id") @Nullable String name) implements PartyCommand {}

    @Post(path = "/parties/{id}/set-agent", relations = SELF, whenHalted = RUNS, inPerson = true)
    record SetAgent(PartyId id, @Required @Nullable PartyId agent) implements PartyCommand {}

    @Post(path = "/parties/{id}/set-name", relations = SELF, who = ADMIN)
    record SetName(PartyId id, @Personal(of = "id") String name) implements PartyCommand {}

    @Post(path = "/parties/{id}/reassign-customers", who = ADMIN, result = Reassignment.class)
    record ReassignCustomers(PartyId id, PartyId to) implements PartyCommand {}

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
            @Default("false") boolean revokeOthers,
            @Nullable List<String> scopes)
            implements PartyCommand {
        private static final int MOST_SCOPES = 50;

        public IssueKey {
            if (scopes != null) {
                Limits.requireWithin(
                        scopes.size(),
                        1,
                        MOST_SCOPES,
                        InvalidValue,
                        field("scopes").called("The number of scopes"));
            }
        }

        public IssueKey(PartyId id, @Nullable String label, @Nullable Instant expiresAt, boolean revokeOthers) {
            this(id, label, expiresAt, revokeOthers, null);
        }
    }

    @Post(
            path = "/parties/{id}/revoke-key",
            relations = SELF,
            who = ADMIN,
            whenHalted = RUNS,
            whileSuspended = true,
            inPerson = true)
    record RevokeKey(PartyId id, KeyId keyId) implements PartyCommand {}

    @Post(
            path = "/parties/{id}/link-identity",
            relations = {SELF, ITS_AGENT},
            who = ADMIN,
            whenHalted = RUNS,
            inPerson = true,
            result = NewLink.class)
    record LinkIdentity(PartyId id, String issuer, String subject) implements PartyCommand {}

    @Post(
            path = "/parties/{id}/unlink-identity",
            relations = {SELF, ITS_AGENT},
            who = ADMIN,
            whenHalted = RUNS,
            inPerson = true)
    record UnlinkIdentity(
            PartyId id,
            @Nullable LinkId linkId,
            @Nullable String issuer,
            @Nullable String subject) implements PartyCommand {
        public UnlinkIdentity {
            require(
                    (linkId == null) == (issuer != null) && (linkId == null) == (subject != null),
                    MalformedRequest,
                    "Send either linkId, or issuer and subject.");
        }
    }
}
