package dev.bursar.timelock.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.Views;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.api.PartyPosition;
import dev.bursar.position.query.Placements;
import dev.bursar.position.query.PositionSource;
import dev.bursar.timelock.api.TimeBound;
import dev.bursar.timelock.api.TimelockState;
import dev.bursar.timelock.api.TimelockStatus;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** An open timelock is the position of whoever can take it, now or later. */
@Component
final class TimelockPositions implements PositionSource {

    @Override
    public Stream<Placed> positionsOf(PartyId party, long from, Instant now, Views views) {
        Stream<TimelockRow> toClaim = views.from(ClaimantRow.class)
                .where(ClaimantRow::claimant)
                .is(party)
                .where(ClaimantRow::status)
                .is(TimelockStatus.Open)
                .where(ClaimantRow::position)
                .isAtLeast(from)
                .all(ClaimantRow::position)
                .filter(row -> !party.equals(row.depositor()))
                .map(row -> views.get(TimelockRow.class, row.id()));
        Stream<TimelockRow> deposited = views.from(TimelockRow.class)
                .where(TimelockRow::depositor)
                .is(party)
                .where(TimelockRow::status)
                .is(TimelockStatus.Open)
                .where(TimelockRow::position)
                .isAtLeast(from)
                .all(TimelockRow::position);
        return Placements.merged(
                List.of(toClaim.map(row -> placed(row, party, now)), deposited.map(row -> placed(row, party, now))));
    }

    private static Placed placed(TimelockRow row, PartyId party, Instant now) {
        TimelockState lock = row.state();
        TimeBound bound = lock.timeBound();
        boolean mayClaim = lock.claimants().contains(party) && !bound.hasLapsedAt(now);
        boolean mayReclaim = party.equals(lock.depositor()) && bound.kind() == TimeBound.Kind.Before;
        boolean takesNow = (mayClaim && bound.holdsAt(now)) || (mayReclaim && bound.hasLapsedAt(now));
        return new Placed(
                row.position(),
                PartyPosition.in(
                        lock.id().account(),
                        lock.asset(),
                        mayClaim || mayReclaim ? lock.amount() : Amount.ZERO,
                        takesNow ? lock.amount() : Amount.ZERO));
    }
}
