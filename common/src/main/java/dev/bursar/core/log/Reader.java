package dev.bursar.core.log;

import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.core.api.Who.AUDITOR;

import dev.bursar.core.api.Readers;
import dev.bursar.core.api.Who;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking a query, and when.
 *
 * @param powers its roles; the admin has them all
 */
public record Reader(PartyId party, Set<Who> powers, Instant now) {
    public boolean readsEverything() {
        return powers.contains(AUDITOR);
    }

    public boolean has(Who role) {
        return powers.contains(role);
    }

    public boolean is(@Nullable PartyId other) {
        return party.equals(other);
    }

    /** Lets the admin and auditors through, and anyone else only if they take part. */
    public void requireTakesPart(boolean takesPart, String what) {
        require(takesPart || readsEverything(), Unauthorized, "%s may not read %s.", party, what);
    }

    public void requireIs(PartyId owner) {
        requireTakesPart(is(owner), "the affairs of " + owner.value());
    }

    /** Refuses whoever can be ruled out before anything is read. */
    public void requireAmong(Readers readers) {
        requireTakesPart(readers.admits(powers), "what is for " + readers.inWords());
    }
}
