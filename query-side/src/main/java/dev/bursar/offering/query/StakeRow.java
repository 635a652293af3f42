package dev.bursar.offering.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.offering.api.Holding;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.party.api.PartyId;
import java.util.function.LongFunction;

/**
 * A party that holds, has held or has run an offering.
 *
 * @param position the offering's, so that a party's offerings list in creation order
 * @param mayBeOwed whether it has weight, or periods to claim from an earlier one. A deposit does not change this
 */
@Table(
        name = "offering_stake",
        key = "offering, party",
        indexes = {"party, position", "offering, holdsNow, party", "party, mayBeOwed, position"})
record StakeRow(
        OfferingId offering,
        PartyId party,
        long position,
        boolean holdsNow,
        boolean everHeld,
        boolean mayBeOwed,
        Holding holding) {
    static StakeRow of(OfferingRow offering, PartyId party, Tables tables) {
        return requireNonNullElse(
                tables.find(StakeRow.class, offering.id(), party),
                new StakeRow(offering.id(), party, offering.position(), false, false, false, Holding.NONE));
    }

    StakeRow with(Holding next) {
        return new StakeRow(
                offering,
                party,
                position,
                next.weight() > 0,
                everHeld || next.weight() > 0,
                next.weight() > 0 || next.firstSpan() < next.nextSpan(),
                next);
    }

    LongFunction<Holding.Span> spans(Tables tables) {
        return number -> tables.get(SpanRow.class, offering, party, number).span();
    }
}
