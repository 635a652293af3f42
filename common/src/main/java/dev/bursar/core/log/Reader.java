package dev.bursar.core.log;

import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.core.api.Who.AUDITOR;

import dev.bursar.core.api.Readers;
import dev.bursar.core.api.Who;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking a query, and when.
 *
 * @param party {@link #CUSTOMERS} for an agent that reads for all of them. That id is in no row, so a query that looks
 *     it up finds nothing
 * @param powers its roles; the admin has them all
 * @param agent the agent that reads for all its customers, if one does
 * @param identities whom it reads for
 */
public record Reader(
        PartyId party,
        Set<Who> powers,
        Instant now,
        @Nullable PartyId agent,
        Predicate<PartyId> identities) {
    /** What an agent acts as to read whatever any of its customers may. */
    public static final PartyId CUSTOMERS = new PartyId("*");

    public Reader(PartyId party, Set<Who> powers, Instant now) {
        this(party, powers, now, null, party::equals);
    }

    /** It reads for nobody until the query's snapshot says who they are. */
    public static Reader customersOf(PartyId agent, Instant now) {
        return new Reader(CUSTOMERS, Set.of(), now, agent, party -> false);
    }

    public Reader readingFor(Predicate<PartyId> customers) {
        return new Reader(party, powers, now, agent, customers);
    }

    public boolean readsForCustomers() {
        return agent != null;
    }

    /** The party, for a query that is about one and was told of no other. */
    public PartyId oneParty() {
        require(agent == null, MalformedRequest, "This is about one party, so name one in place of Bursar-Act-As: *.");
        return party;
    }

    public boolean readsEverything() {
        return powers.contains(AUDITOR);
    }

    public boolean has(Who role) {
        return powers.contains(role);
    }

    /** Whether it is that party, or reads for it. */
    public boolean is(@Nullable PartyId other) {
        return other != null && identities.test(other);
    }

    /** Lets the admin and auditors through, and anyone else only if they take part. */
    public void requireTakesPart(boolean takesPart, String what) {
        boolean may = takesPart || readsEverything();
        require(may || agent == null, Unauthorized, "No customer of %s may read %s.", agent, what);
        require(may, Unauthorized, "%s may not read %s.", party, what);
    }

    public void requireIs(PartyId owner) {
        requireTakesPart(is(owner), "the affairs of " + owner.value());
    }

    /** Refuses whoever can be ruled out before anything is read. */
    public void requireAmong(Readers readers) {
        requireTakesPart(readers.admits(powers), "what is for " + readers.inWords());
    }
}
