package dev.bursar.hold.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.Views;
import dev.bursar.hold.api.HoldId;
import dev.bursar.hold.api.HoldStatus;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.api.PartyPosition;
import dev.bursar.position.query.PositionSource;
import java.time.Instant;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** What is left in a hold is its payer's, who can take it out once the hold has expired. */
@Component
final class HoldPositions implements PositionSource {
    @Override
    public Stream<Placed> positionsOf(PartyId party, long from, Instant now, Views views) {
        return views.from(HoldRow.class)
                .where(HoldRow::payer)
                .is(party)
                .where(HoldRow::status)
                .is(HoldStatus.Open)
                .where(HoldRow::position)
                .isAtLeast(from)
                .all(HoldRow::position)
                .map(row -> new Placed(row.position(), positionIn(row, now)));
    }

    private static PartyPosition positionIn(HoldRow row, Instant now) {
        Amount available = now.isBefore(row.expiresAt()) || row.hasShortfall() ? Amount.ZERO : row.left();
        return new PartyPosition(HoldId.KIND, row.id().value(), row.hold().asset(), row.left(), available);
    }
}
