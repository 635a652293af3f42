package dev.bursar.offering.command;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.offering.api.ControlEvent;
import dev.bursar.offering.api.Holding;
import dev.bursar.offering.api.ListEvent;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingRegistered;
import dev.bursar.offering.api.PayoutCommand;
import dev.bursar.offering.api.PayoutEvent;
import dev.bursar.offering.api.PayoutEvent.DepositVoided;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.PayoutEvent.SnapshotRecorded;
import dev.bursar.offering.api.PayoutEvent.SurplusReclaimed;
import dev.bursar.offering.api.ReportEvent;
import dev.bursar.offering.api.SettingsEvent;
import dev.bursar.offering.api.ShareCommand;
import dev.bursar.offering.api.ShareEvent;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * The order of an offering's deposits. Holdings refer to deposits by ordinal, and a void may visit no holder, so a voided
 * ordinal stays a gap.
 */
@Component
@Ignores({
    OfferingRegistered.class,
    ControlEvent.class,
    ListEvent.class,
    ReportEvent.class,
    SettingsEvent.class,
    ShareEvent.class,
    PayoutEvent.RevenueClaimed.class,
    PayoutEvent.SupplyCapReached.class,
    PayoutEvent.WithholdingSet.class
})
final class DepositOrder implements Indexer, LookAhead {
    /**
     * A deposit that stands.
     *
     * @param rank its place among those that stand, from 1
     * @param previous the ordinal of the one before it, or 0
     * @param holders how many it was made for
     */
    record Place(long ordinal, long rank, long previous, long holders, long earlierSnapshotReference) {}

    /**
     * Where the order ends.
     *
     * @param newest the ordinal of the last deposit that stands, or 0
     * @param reclaimedThrough the last ordinal at the latest reclaim
     */
    private record End(long lastOrdinal, long newest, long standing, long reclaimedThrough, long snapshotReference) {
        static final End NONE = new End(0, 0, 0, 0, 0);
    }

    private final Index<End> ends;
    private final Index<Place> places;

    DepositOrder(Indexes indexes) {
        ends = indexes.index("deposit-end", End.class);
        places = indexes.uncachedIndex("deposit-place", Place.class);
    }

    /** Voided deposits count. */
    long lastOrdinal(OfferingId offering) {
        return end(offering).lastOrdinal();
    }

    @Nullable
    Place newest(OfferingId offering) {
        return places.find(Key.of(offering, end(offering).newest()));
    }

    /** A reclaim takes the surplus of every deposit before it. */
    boolean isSurplusReclaimed(OfferingId offering, long ordinal) {
        return ordinal <= end(offering).reclaimedThrough();
    }

    /** The first deposit that stands at this ordinal or after it. */
    Optional<Place> firstFrom(OfferingId offering, long ordinal) {
        if (ordinal > end(offering).newest()) {
            return Optional.empty();
        }
        return Optional.ofNullable(places.find(Key.of(offering, ordinal)))
                .or(() -> places.scanFrom(Key.of(offering), Key.of(offering, ordinal))
                        .findFirst());
    }

    /** How many deposits stand in these spans. */
    long countIn(OfferingId offering, List<Holding.Span> spans) {
        End end = end(offering);
        if (end.standing() == end.lastOrdinal()) {
            return spans.stream()
                    .mapToLong(span -> span.last() + 1 - span.first())
                    .sum();
        }
        for (Holding.Span span : spans) {
            places.expect(Key.of(offering, span.first()));
            places.expect(Key.of(offering, span.last() + 1));
        }
        return spans.stream()
                .mapToLong(span -> countBefore(offering, span.last() + 1) - countBefore(offering, span.first()))
                .sum();
    }

    private long countBefore(OfferingId offering, long ordinal) {
        return firstFrom(offering, ordinal)
                .map(place -> place.rank() - 1)
                .orElse(end(offering).standing());
    }

    private End end(OfferingId offering) {
        return ends.get(Key.of(offering), End.NONE);
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof PayoutCommand || command instanceof ShareCommand) {
            ends.expect(Key.of(command.id()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof PayoutEvent payout) {
            on(payout, new OfferingId(stamp.sourceId()));
        }
    }

    private void on(PayoutEvent event, OfferingId offering) {
        Key key = Key.of(offering);
        End end = end(offering);
        if (event instanceof RevenueDeposited e) {
            long rank = end.standing() + 1;
            places.put(
                    Key.of(offering, e.ordinal()),
                    new Place(e.ordinal(), rank, end.newest(), e.pot().holdersLeft(), end.snapshotReference()));
            ends.put(key, new End(e.ordinal(), e.ordinal(), rank, end.reclaimedThrough(), end.snapshotReference()));
        } else if (event instanceof DepositVoided e) {
            long previous = places.get(Key.of(offering, e.ordinal())).previous();
            places.remove(Key.of(offering, e.ordinal()));
            ends.put(
                    key,
                    new End(
                            end.lastOrdinal(),
                            previous,
                            end.standing() - 1,
                            end.reclaimedThrough(),
                            e.lastSnapshotReference()));
        } else if (event instanceof SnapshotRecorded e) {
            ends.put(
                    key,
                    new End(
                            end.lastOrdinal(),
                            end.newest(),
                            end.standing(),
                            end.reclaimedThrough(),
                            e.snapshotReference()));
        } else if (event instanceof SurplusReclaimed) {
            ends.put(
                    key,
                    new End(
                            end.lastOrdinal(),
                            end.newest(),
                            end.standing(),
                            end.lastOrdinal(),
                            end.snapshotReference()));
        }
    }
}
