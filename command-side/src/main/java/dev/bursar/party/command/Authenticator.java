package dev.bursar.party.command;

import static dev.bursar.core.api.CommonError.Unauthenticated;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.bursar.core.api.Id;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Who;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.command.store.DurableHead;
import dev.bursar.core.command.store.Head;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Reader;
import dev.bursar.core.log.Sha256;
import dev.bursar.governance.api.Installation;
import dev.bursar.governance.command.Access;
import dev.bursar.party.api.KeyId;
import dev.bursar.party.api.LinkId;
import dev.bursar.party.api.PartyId;
import java.time.Clock;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Checks keys against committed state, on any thread. An answer is reused until an event changes access. */
@Component
public final class Authenticator {
    private static final int CACHED_ANSWERS = 10_000;

    private record Lookup(Credential credential, @Nullable PartyId actAs) {}

    private record Answer(long accessPosition, Keys.Standing key, Installation installation, Set<Who> powers) {}

    private record Identity(@Nullable String issuer, String subject) {}

    private record Powers(long accessPosition, Installation installation, Set<Who> held) {}

    /** What has been looked up since the log was last rewound. Anything older may rest on lost events. */
    private static final class Known {
        final int rewinds;
        final Cache<String, Credential> byHash = cache();
        final Cache<Identity, PartyId> namingTheirParty = cache();
        final Cache<Lookup, Answer> answers = cache();
        final Cache<PartyId, Powers> powers = cache();

        Known(int rewinds) {
            this.rewinds = rewinds;
        }

        private static <K, V> Cache<K, V> cache() {
            return Caffeine.newBuilder()
                    .maximumSize(CACHED_ANSWERS)
                    .executor(Runnable::run)
                    .build();
        }
    }

    private final Access access;
    private final Parties parties;
    private final DurableHead head;
    private final Clock wall;
    private final KeyUseRecords uses;
    private volatile Known known = new Known(0);

    Authenticator(Access access, Parties parties, DurableHead head, Clock wall, KeyUseRecords uses) {
        this.access = access;
        this.parties = parties;
        this.head = head;
        this.wall = wall;
        this.uses = uses;
    }

    /** Judged as far as this node knows the log. A command is judged again by the writer, a query by {@link #reader}. */
    public Credential authenticate(String secret) {
        String hash = Sha256.hex(secret);
        Cache<String, Credential> byHash = known().byHash;
        Credential credential = byHash.getIfPresent(hash);
        if (credential == null) {
            credential = Workspace.onCommitted(() ->
                    Refusal.unlessNull(access.keys().withHash(hash), Unauthenticated, "This key is not known here."));
            byHash.put(hash, credential);
        }
        return used(credential);
    }

    /** For a key whose secret was shown earlier, as when a session was opened with it. */
    public Credential resume(PartyId party, KeyId key) {
        return used(Workspace.onCommitted(() -> Refusal.unlessNull(
                access.keys().credentialOf(party, key), Unauthenticated, "This key is not known here.")));
    }

    /** For a token that was shown earlier, as when a session was opened with it. It still needs the link that it came by. */
    public Credential resume(PartyId party, @Nullable LinkId link, Instant expiry) {
        return link == null
                ? Credential.ofToken(party, expiry)
                : Credential.ofLink(
                        party,
                        Workspace.onCommitted(() -> Refusal.unlessNull(
                                access.identities().find(party, link),
                                Unauthenticated,
                                "This identity is no longer linked.")),
                        expiry);
    }

    private Credential used(Credential key) {
        uses.note(requireNonNull(key.keyId()), judge(new Lookup(key, null)).now());
        return key;
    }

    /**
     * For a token whose signature has been checked. A link wins over a party's id: no link can be made for
     * the id of a party that exists, so whichever came first keeps its tokens.
     */
    public Credential authenticateToken(@Nullable String issuer, String subject, Instant expiry) {
        Cache<Identity, PartyId> unlinked = known().namingTheirParty;
        Identity identity = new Identity(issuer, subject);
        PartyId named = unlinked.getIfPresent(identity);
        Credential credential = named != null
                ? Credential.ofToken(named, expiry)
                : Workspace.onCommitted(() -> credentialOf(identity, expiry));
        if (credential.link() == null) {
            unlinked.put(identity, credential.party());
        }
        judge(new Lookup(credential, null));
        return credential;
    }

    private Credential credentialOf(Identity identity, Instant expiry) {
        // The party is looked for first, so that no link can come between the two reads.
        PartyId named = new PartyId(identity.subject());
        boolean isParty =
                Id.isWellFormed(named.value()) && !named.equals(PartyId.SYSTEM) && parties.find(named) != null;
        String issuer = identity.issuer();
        Credential linked =
                issuer == null ? null : access.identities().credentialOf(issuer, identity.subject(), expiry);
        require(
                linked != null || isParty,
                Unauthenticated,
                "This token names no registered party, and its identity is linked to none.");
        return linked != null ? linked : Credential.ofToken(named, expiry);
    }

    /** What a key may read, given all that any node has acknowledged. */
    public Reader reader(Credential credential, @Nullable PartyId actAs) {
        head.fresh();
        return knownReader(credential, actAs);
    }

    /** The same, as far as this node knows the log. A stream sends nothing past there, so it need not ask the store. */
    public Reader knownReader(Credential credential, @Nullable PartyId actAs) {
        return judge(new Lookup(credential, actAs));
    }

    /** What a party may read, for what is sent to it with no key to ask: its webhooks. */
    public Reader knownReader(PartyId party) {
        Cache<PartyId, Powers> powers = known().powers;
        Head at = head.known();
        Powers held = powers.getIfPresent(party);
        if (held == null || held.accessPosition() < at.accessPosition()) {
            held = Workspace.onCommitted(
                    () -> new Powers(at.accessPosition(), access.installation(), access.powersOf(party)));
            powers.put(party, held);
        }
        return new Reader(party, held.held(), held.installation().now(wall, at.time()));
    }

    /** What a party's customers may read, for its webhooks. Null while it may act for nobody. */
    public @Nullable Reader knownCustomers(PartyId agent) {
        Reader own = knownReader(agent);
        boolean mayAct = own.has(Who.ADMIN)
                ? Workspace.onCommitted(() -> access.installation().multisig() == null)
                : own.has(Who.AGENT);
        return mayAct ? Reader.customersOf(agent, own.now()) : null;
    }

    private Reader judge(Lookup lookup) {
        Instant expiry = lookup.credential().tokenExpiry();
        require(
                expiry == null || wall.instant().isBefore(expiry),
                Unauthenticated,
                "This token expired at %s.",
                expiry);
        Caller caller = Caller.of(lookup.credential().party(), lookup.actAs());
        Cache<Lookup, Answer> answers = known().answers;
        Head at = head.known();
        Answer answer = answers.getIfPresent(lookup);
        if (answer == null || answer.accessPosition() < at.accessPosition()) {
            answer = Workspace.onCommitted(() -> lookUp(lookup.credential(), caller, at));
            answers.put(lookup, answer);
        }
        Instant now = answer.installation().now(wall, at.time());
        answer.key().requireValid(now);
        return caller.is(Reader.CUSTOMERS)
                ? Reader.customersOf(lookup.credential().party(), now)
                : new Reader(caller.party(), answer.powers(), now);
    }

    private Answer lookUp(Credential credential, Caller caller, Head at) {
        access.expect(credential, caller.party());
        Keys.Standing key = access.keys().of(credential);
        key.requireValid(access.installation().now(wall, at.time()));
        access.requireLinked(credential);
        if (caller.is(Reader.CUSTOMERS)) {
            access.requireAgent(credential.party());
        } else {
            access.requireAgency(caller);
        }
        return new Answer(at.accessPosition(), key, access.installation(), access.powersOf(caller.party()));
    }

    private Known known() {
        int rewinds = head.rewinds();
        Known current = known;
        if (current.rewinds != rewinds) {
            current = new Known(rewinds);
            known = current;
        }
        return current;
    }
}
