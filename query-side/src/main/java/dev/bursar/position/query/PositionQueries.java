package dev.bursar.position.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Who;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.governance.query.SystemQueries;
import dev.bursar.ledger.query.Balances;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.query.PartyQueries;
import dev.bursar.position.api.PartyPosition;
import dev.bursar.position.api.PositionQuery.ListPartyPositions;
import dev.bursar.position.query.PositionSource.Placed;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class PositionQueries {

    private final List<PositionSource> sources;

    PositionQueries(List<PositionSource> sources) {
        this.sources = sources;
    }

    @QueryHandler
    Page<PartyPosition> handle(ListPartyPositions query, Reader reader, Views views, Paging paging) {
        PartyId party = query.id();
        PartyQueries.requireExists(party, views);
        reader.requireTakesPart(reader.is(party) || reader.has(Who.TREASURER), "the positions of " + party.value());
        PositionKey cursor = PositionKey.before(paging);
        Stream<Placed> positions = Placements.merged(sources.stream()
                .map(source -> source.positionsOf(party, cursor.place(), reader.now(), views))
                .toList());
        boolean stopped = SystemQueries.installation(views).paused() || PartyQueries.isSuspended(party, views);
        return paging.page(
                        following(cursor, paging.limit() + 1, positions).entrySet().stream(),
                        entry -> entry.getKey().text())
                .map(Map.Entry::getValue)
                .map(position -> stopped || hasShortfall(position, views) ? unavailable(position) : position);
    }

    /** It reads on to the end of a place, since the positions that share one come in any order. */
    private static NavigableMap<PositionKey, PartyPosition> following(
            PositionKey cursor, int wanted, Stream<Placed> positions) {
        NavigableMap<PositionKey, PartyPosition> found = new TreeMap<>();
        for (Iterator<Placed> each = positions.iterator(); each.hasNext(); ) {
            Placed next = each.next();
            if (found.size() >= wanted && next.place() > found.lastKey().place()) {
                break;
            }
            PositionKey key = PositionKey.of(next);
            if (!next.position().amount().isZero() && key.compareTo(cursor) > 0) {
                found.merge(key, next.position(), PositionQueries::sum);
            }
        }
        return found;
    }

    private static boolean hasShortfall(PartyPosition position, Views views) {
        return position.available().isPositive()
                && Balances.shortfall(OwnAccounts.holding(position), position.asset(), views)
                        .isPositive();
    }

    private static PartyPosition unavailable(PartyPosition position) {
        return new PartyPosition(position.kind(), position.id(), position.asset(), position.amount(), Amount.ZERO);
    }

    private static PartyPosition sum(PartyPosition one, PartyPosition other) {
        return new PartyPosition(
                one.kind(),
                one.id(),
                one.asset(),
                one.amount().plus(other.amount()),
                one.available().plus(other.available()));
    }
}
