package dev.bursar.offering.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.ClockResets;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.query.Views;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.api.PartyPosition;
import dev.bursar.position.query.Placements;
import dev.bursar.position.query.PositionSource;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** A holder's unclaimed payouts, and what an issuer could reclaim. */
@Component
final class OfferingPositions implements PositionSource {

    private final EventLog log;

    OfferingPositions(EventLog log) {
        this.log = log;
    }

    @Override
    public Stream<Placed> positionsOf(PartyId party, long from, Instant now, Views views) {
        ClockResets resets = log.clockResets();
        Stream<Placed> payouts = views.from(StakeRow.class)
                .where(StakeRow::party)
                .is(party)
                .where(StakeRow::mayBeOwed)
                .is(true)
                .where(StakeRow::position)
                .isAtLeast(from)
                .all(StakeRow::position)
                .map(stake -> {
                    OfferingRow offering = views.get(OfferingRow.class, stake.offering());
                    Stake held = new Stake(offering, stake, views);
                    Stake.Totals totals = held.totals(now, resets);
                    return placed(
                            offering,
                            totals.owed,
                            totals.ripe.isZero() || held.bar(now) != null ? Amount.ZERO : totals.ripe);
                });
        Stream<Placed> surpluses = views.from(OfferingRow.class)
                .where(OfferingRow::issuer)
                .is(party)
                .where(OfferingRow::hasSurplus)
                .is(true)
                .where(OfferingRow::position)
                .isAtLeast(from)
                .all(OfferingRow::position)
                .map(offering -> {
                    Amount surplus = offering.state().funds().reclaimable();
                    return placed(offering, surplus, surplus);
                });
        return Placements.merged(List.of(payouts, surpluses));
    }

    private static Placed placed(OfferingRow row, Amount amount, Amount ripe) {
        OfferingState offering = row.state();
        return new Placed(
                row.position(),
                PartyPosition.in(
                        row.id().account(),
                        offering.terms().payoutAsset(),
                        amount,
                        offering.control().paused() ? Amount.ZERO : ripe));
    }
}
