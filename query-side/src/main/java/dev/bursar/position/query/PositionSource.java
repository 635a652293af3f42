package dev.bursar.position.query;

import dev.bursar.core.query.Views;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.api.PartyPosition;
import java.time.Instant;
import java.util.stream.Stream;

/** What parties have or owe in one product. */
public interface PositionSource {

    /** @param place the log position at which the contract was created, or at which the party joined it */
    record Placed(long place, PartyPosition position) {}

    /**
     * The party's positions whose place is at least {@code from}, by rising place. Several may share a place if they
     * differ in kind, id, asset or sign. The caller leaves out amounts of 0, and reads no further than it needs.
     */
    Stream<Placed> positionsOf(PartyId party, long from, Instant now, Views views);
}
