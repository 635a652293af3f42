package dev.bursar.party.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Sha256;
import dev.bursar.core.log.Stamp;
import dev.bursar.party.api.LinkId;
import dev.bursar.party.api.PartyEvent.IdentityLinked;
import dev.bursar.party.api.PartyEvent.IdentityUnlinked;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Each party's links to identities at a provider. Of a subject only a hash is kept, beside the log, until it is unlinked. */
@Component
@Selective
public final class Identities implements Indexer {
    /** It has an agent if one made it, and then rests on that agency. */
    public record Link(LinkId id, @Nullable PartyId agent) {}

    private record Linked(List<Link> links) {
        static final Linked NONE = new Linked(List.of());
    }

    /** Stored outside the log, so its JSON cannot change without a migration. */
    record Owner(PartyId party, LinkId linkId) {}

    /** Stored outside the log too. */
    private record Digest(String hash) {}

    private final Index<Linked> linked;
    private final Index<Owner> byHash;
    private final Index<Digest> digests;

    Identities(Indexes indexes) {
        linked = indexes.index("identity-links", Linked.class);
        byHash = indexes.privateIndex("identity-hash", Owner.class);
        digests = indexes.privateIndex("identity-link", Digest.class);
    }

    LinkId link(PartyId party, String issuer, String subject, @Nullable PartyId agent, Journal journal) {
        LinkId id = new LinkId("link-" + (journal.position() + 1));
        String hash = hash(issuer, subject);
        journal.record(party, new IdentityLinked(party, id, issuer, agent));
        byHash.put(Key.of(hash), new Owner(party, id));
        digests.put(Key.of(id), new Digest(hash));
        return id;
    }

    void unlink(PartyId party, LinkId id, Journal journal) {
        journal.record(party, new IdentityUnlinked(party, id));
        byHash.remove(Key.of(digests.get(Key.of(id)).hash()));
        digests.remove(Key.of(id));
    }

    @Nullable
    Owner ownerOf(String issuer, String subject) {
        return byHash.find(Key.of(hash(issuer, subject)));
    }

    @Nullable
    Credential credentialOf(String issuer, String subject, Instant expiry) {
        Owner owner = ownerOf(issuer, subject);
        if (owner == null) {
            return null;
        }
        Link link = find(owner.party(), owner.linkId());
        return link == null ? null : Credential.ofLink(owner.party(), link, expiry);
    }

    public @Nullable Link find(PartyId party, LinkId id) {
        return of(party).stream().filter(link -> link.id().equals(id)).findAny().orElse(null);
    }

    List<Link> of(PartyId party) {
        return linked.get(Key.of(party), Linked.NONE).links();
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof IdentityLinked e) {
            keep(e.party(), Stream.concat(of(e.party()).stream(), Stream.of(new Link(e.linkId(), e.agent()))));
        } else if (event instanceof IdentityUnlinked e) {
            keep(e.party(), of(e.party()).stream().filter(link -> !link.id().equals(e.linkId())));
        }
    }

    private void keep(PartyId party, Stream<Link> links) {
        linked.put(Key.of(party), new Linked(links.toList()));
    }

    /** Stored, so it must never change. The length says where the issuer ends. */
    private static String hash(String issuer, String subject) {
        return Sha256.hex(issuer.length() + " " + issuer + subject);
    }
}
