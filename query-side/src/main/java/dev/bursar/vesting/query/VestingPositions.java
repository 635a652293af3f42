package dev.bursar.vesting.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.ColumnRef;
import dev.bursar.governance.query.SystemQueries;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.api.PartyPosition;
import dev.bursar.position.query.Placements;
import dev.bursar.position.query.PositionSource;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** A beneficiary has all that it has yet to claim, and a grantor what cancelling would give back. */
@Component
final class VestingPositions implements PositionSource {

    @Override
    public Stream<Placed> positionsOf(PartyId party, long from, Instant now, Views views) {
        boolean frozen = SystemQueries.installation(views).frozen();
        return Placements.merged(List.of(
                holdingMoney(VestingRow::beneficiary, party, from, views)
                        .map(row -> placed(
                                row, VestingRow.unpaid(row.state()), row.state().claimable(now))),
                holdingMoney(VestingRow::grantor, party, from, views)
                        .filter(row -> !party.equals(row.beneficiary()))
                        .map(row -> {
                            Amount unvested = VestingRow.unpaid(row.state())
                                    .minus(row.state().claimable(now));
                            // Cancelling is no exit.
                            return placed(row, unvested, frozen ? Amount.ZERO : unvested);
                        })));
    }

    private static Stream<VestingRow> holdingMoney(
            ColumnRef<VestingRow, PartyId> role, PartyId party, long from, Views views) {
        return views.from(VestingRow.class)
                .where(role)
                .is(party)
                .where(VestingRow::holdsMoney)
                .is(true)
                .where(VestingRow::position)
                .isAtLeast(from)
                .all(VestingRow::position);
    }

    private static Placed placed(VestingRow row, Amount amount, Amount available) {
        return new Placed(
                row.position(), PartyPosition.in(row.id().account(), row.state().asset(), amount, available));
    }
}
