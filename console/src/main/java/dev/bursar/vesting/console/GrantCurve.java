package dev.bursar.vesting.console;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Chart;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.lending.api.Exact;
import dev.bursar.vesting.api.Curve;
import dev.bursar.vesting.api.VestingEvent;
import dev.bursar.vesting.api.VestingEvent.VestingCreated;
import dev.bursar.vesting.api.VestingState;
import dev.bursar.vesting.api.VestingView;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What had vested at each time, under the terms that held then, and what will under the present ones. */
final class GrantCurve {
    private static final int MOST_CHANGES = 100;

    record Change(Instant time, Event event) {}

    /** The grant from each change of its terms on. */
    private final NavigableMap<Instant, VestingState> terms = new TreeMap<>();
    /** The changes are the grant's creation, amendments and cancellation. Without them the curve starts today. */
    GrantCurve(VestingView grant, List<Change> changes, Instant now) {
        VestingState state = null;
        for (Change change : changes) {
            if (change.event() instanceof VestingCreated created) {
                state = VestingState.of(grant.id(), created);
                terms.put(Collections.min(List.of(created.startTime(), change.time())), state);
            } else if (state != null && change.event() instanceof VestingEvent event) {
                state = state.after(event);
                terms.put(change.time(), state);
            }
        }
        terms.tailMap(now, true).clear();
        terms.put(
                now,
                new VestingState(
                        grant.id(),
                        grant.grantor(),
                        grant.beneficiary(),
                        grant.asset(),
                        GrantWords.curveOf(grant),
                        grant.vested(),
                        grant.claimed(),
                        grant.cancelledAt()));
    }

    static Chart chart(Visit visit, VestingView grant) {
        List<CloudEvent> lines = visit.query("/events", CloudEvent.class)
                .with("source", grant.id().source())
                .with("type", "vest_crt,vest_amd,vest_can")
                .first(MOST_CHANGES + 1);
        List<Change> changes = lines.size() > MOST_CHANGES
                ? List.of()
                : lines.stream()
                        .map(new Timeline(visit)::read)
                        .map(logged -> new Change(logged.stamp().time(), logged.data()))
                        .toList();
        Chart chart = Chart.overTime(Chart.Kind.line, "Vested").flag(visit.now(), "Today");
        new GrantCurve(grant, changes, visit.now())
                .corners()
                .forEach((time, vested) ->
                        chart.add(time, visit.show().time(time), visit.show().money(vested, grant.asset())));
        return chart;
    }
    /** When an even rise from the start first comes to this amount. */
    static Instant reaches(Curve curve, Amount amount) {
        return curve.startTime()
                .plusSeconds(Exact.divideUp(
                                amount.value().multiply(BigInteger.valueOf(curve.durationSeconds())),
                                curve.totalAmount().value())
                        .longValueExact());
    }
    /** The points that straight lines join. A jump has one on each side, a second apart. */
    NavigableMap<Instant, Amount> corners() {
        NavigableMap<Instant, Amount> corners = new TreeMap<>();
        terms.forEach((from, state) -> {
            Instant until = terms.higherKey(from);
            Curve curve = state.curve();
            List<Instant> times = new ArrayList<>(List.of(from));
            if (state.cancelledAt() == null) {
                times.addAll(List.of(curve.cliffTime(), reaches(curve, state.secured()), curve.endTime()));
                if (curve.cliffSeconds() > 0) {
                    times.add(curve.cliffTime().minusSeconds(1));
                }
            }
            if (until != null
                    && !state.vested(until)
                            .equals(requireNonNull(terms.get(until)).vested(until))) {
                times.add(until.minusSeconds(1));
            }
            times.stream()
                    .filter(time -> !time.isBefore(from) && (until == null || time.isBefore(until)))
                    .forEach(time -> corners.put(time, state.vested(time)));
        });
        return corners;
    }
}
