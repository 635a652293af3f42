package dev.bursar.party.command;

import static dev.bursar.core.api.CommonError.Unauthenticated;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Sha256;
import dev.bursar.core.log.Stamp;
import dev.bursar.party.api.IssuedKey;
import dev.bursar.party.api.KeyId;
import dev.bursar.party.api.PartyCommand.IssueKey;
import dev.bursar.party.api.PartyEvent;
import dev.bursar.party.api.PartyEvent.KeyIssued;
import dev.bursar.party.api.PartyEvent.KeyRevoked;
import dev.bursar.party.api.PartyId;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Every key's standing, and which key each secret's hash stands for. */
@Component
@Ignores({
    PartyEvent.PartyRegistered.class,
    PartyEvent.AgentSet.class,
    PartyEvent.PartyRenamed.class,
    PartyEvent.IdentityLinked.class,
    PartyEvent.IdentityUnlinked.class
})
public final class Keys implements Indexer {
    private static final SecureRandom RANDOM = new SecureRandom();

    public record Standing(
            @Nullable Instant expiresAt,
            boolean revoked,
            @Nullable List<String> scopes) {
        public void requireValid(Instant now) {
            require(!revoked, Unauthenticated, "This key has been revoked.");
            require(
                    expiresAt == null || now.isBefore(expiresAt),
                    Unauthenticated,
                    "This key expired at %s.",
                    expiresAt);
        }
    }

    private record Unrevoked(List<KeyId> ids) {
        static final Unrevoked NONE = new Unrevoked(List.of());
    }

    /** Stored outside the log, so its JSON cannot change without a migration. */
    private record Holder(PartyId party, KeyId keyId) {}

    private final Index<Standing> keys;
    private final Index<Unrevoked> unrevoked;
    private final Index<Holder> byHash;

    public Keys(Indexes indexes) {
        keys = indexes.index("key", Standing.class);
        unrevoked = indexes.index("keys-unrevoked", Unrevoked.class);
        byHash = indexes.privateIndex("key-hash", Holder.class);
    }

    public static String newSecret() {
        byte[] secret = new byte[32];
        RANDOM.nextBytes(secret);
        return "bsr_" + Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    }

    /** Puts a key on record. Only its hash is kept, and that outside the log. */
    public IssuedKey issue(IssueKey command, String secret, Journal journal) {
        KeyId id = new KeyId("key-" + (journal.position() + 1));
        journal.record(
                command.id(),
                new KeyIssued(
                        command.id(),
                        id,
                        journal.caller().party(),
                        command.label(),
                        command.expiresAt(),
                        command.revokeOthers(),
                        command.scopes()));
        byHash.put(Key.of(Sha256.hex(secret)), new Holder(command.id(), id));
        return new IssuedKey(id, secret);
    }

    public void expect(Credential credential) {
        if (credential.keyId() != null) {
            keys.expect(Key.of(credential.party(), credential.keyId()));
        }
    }

    /** A token is no key: {@link Authenticator} judges its expiry, by the real clock. */
    public Standing of(Credential credential) {
        KeyId id = credential.keyId();
        return id == null
                ? new Standing(null, false, null)
                : Refusal.unlessNull(find(credential.party(), id), Unauthenticated, "This key is not known here.");
    }

    public @Nullable Credential withHash(String hash) {
        Holder holder = byHash.find(Key.of(hash));
        return holder == null ? null : credentialOf(holder.party(), holder.keyId());
    }

    /** A key's scopes never change, so its credential carries them. */
    @Nullable
    Credential credentialOf(PartyId party, KeyId id) {
        Standing key = find(party, id);
        return key == null ? null : Credential.ofKey(party, id, new Scopes(key.scopes()));
    }

    @Nullable
    Standing find(PartyId party, KeyId id) {
        return keys.find(Key.of(party, id));
    }

    List<KeyId> unrevoked(PartyId party) {
        return unrevoked.get(Key.of(party), Unrevoked.NONE).ids();
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof KeyIssued e) {
            keys.put(Key.of(e.party(), e.keyId()), new Standing(e.expiresAt(), false, e.scopes()));
            unrevoked.put(
                    Key.of(e.party()),
                    new Unrevoked(Stream.concat(unrevoked(e.party()).stream(), Stream.of(e.keyId()))
                            .toList()));
        } else if (event instanceof KeyRevoked e) {
            keys.update(Key.of(e.party(), e.keyId()), key -> new Standing(key.expiresAt(), true, key.scopes()));
            unrevoked.put(
                    Key.of(e.party()),
                    new Unrevoked(unrevoked(e.party()).stream()
                            .filter(id -> !id.equals(e.keyId()))
                            .toList()));
        }
    }
}
