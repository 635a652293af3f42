package dev.bursar.party.command;

import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Post;
import dev.bursar.party.api.KeyId;
import dev.bursar.party.api.PartyCommand.UnlinkIdentity;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a request came with: a key, or a token of the identity provider, which is good until a time on the real clock.
 *
 * @param link what leads from the token to the party, unless the token names it
 */
public record Credential(
        PartyId party,
        @Nullable KeyId keyId,
        @Nullable Instant tokenExpiry,
        Identities.@Nullable Link link,
        Scopes scopes) {
    static Credential ofKey(PartyId party, KeyId keyId, Scopes scopes) {
        return new Credential(party, keyId, null, null, scopes);
    }

    static Credential ofToken(PartyId party, Instant expiry) {
        return new Credential(party, null, expiry, null, Scopes.ALL);
    }

    static Credential ofLink(PartyId party, Identities.Link link, Instant expiry) {
        return new Credential(party, null, expiry, link, Scopes.ALL);
    }

    /** An agent can link an identity of its own, so its link sends only what it could, and can give itself up. */
    public void requireMaySend(Post post, Command command) {
        if (link != null && link.agent() != null && post.inPerson()) {
            require(
                    command instanceof UnlinkIdentity unlink && link.id().equals(unlink.linkId()),
                    Unauthorized,
                    "This token signs in by a link that an agent made, and no agent may send this for %s.",
                    party);
        }
    }
}
