package dev.bursar.party.api;

import dev.bursar.core.api.ChangesAccess;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.core.api.Personal;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.OpensPayable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface PartyEvent extends Event {
    @EventType("party_registered")
    record PartyRegistered(
            PartyId id,
            @Personal(of = "id") @Nullable String name,
            @Nullable PartyId agent) implements PartyEvent, Opens, OpensPayable {
        @Override
        public Account payableAs(String id) {
            return new PartyId(id).account();
        }
    }

    @EventType("party_agent_set")
    record AgentSet(PartyId party, @Nullable PartyId agent) implements PartyEvent, ChangesAccess {}

    @EventType("party_renamed")
    record PartyRenamed(
            PartyId party, @Personal(of = "party") String name) implements PartyEvent {}

    @EventType("key_issued")
    record KeyIssued(
            PartyId party,
            KeyId keyId,
            PartyId issuedBy,
            @Nullable String label,
            @Nullable Instant expiresAt,
            boolean revokeOthers,
            @Nullable List<String> scopes)
            implements PartyEvent {
        public KeyIssued(
                PartyId party,
                KeyId keyId,
                PartyId issuedBy,
                @Nullable String label,
                @Nullable Instant expiresAt,
                boolean revokeOthers) {
            this(party, keyId, issuedBy, label, expiresAt, revokeOthers, null);
        }
    }

    @EventType("key_revoked")
    record KeyRevoked(PartyId party, KeyId keyId) implements PartyEvent, ChangesAccess {}

    /**
     * It leaves the subject out, which may be personal data.
     *
     * @param agent the agent on whose agency the link rests, if one made it
     */
    @EventType("identity_linked")
    record IdentityLinked(
            PartyId party,
            LinkId linkId,
            String issuer,
            @Nullable PartyId agent) implements PartyEvent {}

    @EventType("identity_unlinked")
    record IdentityUnlinked(PartyId party, LinkId linkId) implements PartyEvent, ChangesAccess {}
}
