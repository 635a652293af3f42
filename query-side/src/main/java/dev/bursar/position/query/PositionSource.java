package dev.bursar.position.query;

import dev.bursar.core.query.Views;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.api.PartyPosition;
import java.time.Instant;
import java.util.stream.Stream;

/** What parties have or owe in one product. */
public interface PositionSource {

    /** A position and its place in the list: where in the log the contract was created, or the party joined it. */
    record Placed(long place, PartyPosition position) {}

    /**
     * The party's positions whose place is at least {@code from}, by rising place. The caller adds up those that
     * share a place, kind, id, asset and sign, leaves out amounts of 0, and reads no further than it needs. It also sets
     * {@code available} to 0 for a pause of the installation, a suspension or a shortfall.
     */
    Stream<Placed> positionsOf(PartyId party, long from, Instant now, Views views);
}
