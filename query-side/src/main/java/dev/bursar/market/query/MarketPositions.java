package dev.bursar.market.query;

import dev.bursar.core.query.Views;
import dev.bursar.ledger.api.Account;
import dev.bursar.market.api.MarketState;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.api.PartyPosition;
import dev.bursar.position.query.PositionSource;
import java.time.Instant;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** What a party has supplied and what it owes, for each asset, with interest up to now. */
@Component
final class MarketPositions implements PositionSource {

    @Override
    public Stream<Placed> positionsOf(PartyId party, long from, Instant now, Views views) {
        return views.from(MarketPositionRow.class)
                .where(MarketPositionRow::party)
                .is(party)
                .where(MarketPositionRow::hasStake)
                .is(true)
                .where(MarketPositionRow::position)
                .isAtLeast(from)
                .all(MarketPositionRow::position)
                .flatMap(row -> in(
                                views.get(MarketStateRow.class, row.market())
                                        .state()
                                        .accruedTo(now),
                                row,
                                now)
                        .map(position -> new Placed(row.position(), position)));
    }

    private static Stream<PartyPosition> in(MarketState market, MarketPositionRow row, Instant now) {
        Account account = market.id().account();
        Withdrawable withdrawable = new Withdrawable(market, row.party(), row.state(), now);
        return market.assets().stream()
                .flatMap(listing -> Stream.of(
                        PartyPosition.in(
                                account, listing.asset(), row.state().balance(listing), withdrawable.of(listing)),
                        PartyPosition.owedTo(
                                account, listing.asset(), row.state().debt(listing))));
    }
}
