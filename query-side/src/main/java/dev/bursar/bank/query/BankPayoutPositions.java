package dev.bursar.bank.query;

import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.core.api.Amount;
import dev.bursar.core.query.Views;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.api.PartyPosition;
import dev.bursar.position.query.PositionSource;
import java.time.Instant;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** A payout is its party's until a statement settles it, and can be cancelled until it is sent. */
@Component
final class BankPayoutPositions implements PositionSource {
    @Override
    public Stream<Placed> positionsOf(PartyId party, long from, Instant now, Views views) {
        return views.from(BankPayoutRow.class)
                .where(BankPayoutRow::party)
                .is(party)
                .where(BankPayoutRow::inTransit)
                .is(true)
                .where(BankPayoutRow::position)
                .isAtLeast(from)
                .all(BankPayoutRow::position)
                .map(row -> new Placed(row.position(), positionIn(row)));
    }

    private static PartyPosition positionIn(BankPayoutRow row) {
        Amount available = row.status() == PayoutStatus.Requested ? row.amount() : Amount.ZERO;
        return PartyPosition.in(row.id().account(), row.payout().asset(), row.amount(), available);
    }
}
