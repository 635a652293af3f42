package dev.bursar.server.books;

import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.ProjectionStatus;
import dev.bursar.core.api.ProjectionStatus.ProjectionState;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.query.QuerySide;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.store.PeriodicJob;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** Watches the read models for the metrics and for health, and holds writers back while a live one is far behind. */
@Component
public final class ProjectionWatch {
    private static final Duration ROUND = Duration.ofMillis(250);

    /** Half of what a query will wait. */
    private static final Duration TOLERATED_LAG = Duration.ofMillis(2_500);

    private static final Duration LONGEST_HOLD = Duration.ofSeconds(8);

    private record Sample(long nanos, long head) {}

    private final QuerySide queries;
    private final EventLog log;
    private final Duration toleratedLag;
    private final Duration longestHold;
    private final Deque<Sample> recentHeads = new ArrayDeque<>();
    private final MeterRegistry meters;
    private final RecentLoad load = new RecentLoad();
    private volatile List<ProjectionStatus> statuses = List.of();
    private volatile @Nullable String laggard;

    @Autowired
    ProjectionWatch(QuerySide queries, EventLog log, MeterRegistry meters) {
        this(queries, log, meters, TOLERATED_LAG, LONGEST_HOLD);
    }

    ProjectionWatch(
            QuerySide queries, EventLog log, MeterRegistry meters, Duration toleratedLag, Duration longestHold) {
        this.toleratedLag = toleratedLag;
        this.longestHold = longestHold;
        this.queries = queries;
        this.log = log;
        this.meters = meters;
    }

    public PeriodicJob start() {
        statuses = queries.projections();
        for (int i = 0; i < statuses.size(); i++) {
            int index = i;
            String name = statuses.get(i).name();
            Gauge.builder("bursar.projection.lag", () -> statuses.get(index).lag())
                    .description("Positions that a read model is behind the log")
                    .tag("name", name)
                    .register(meters);
            Gauge.builder(
                            "bursar.projection.failed",
                            () -> statuses.get(index).status() == ProjectionState.Failed ? 1 : 0)
                    .description("1 while a read model is stopped at an event")
                    .tag("name", name)
                    .register(meters);
        }
        return PeriodicJob.every(ROUND, "bursar-projection-watch", this::look);
    }

    public boolean anyFailed() {
        return statuses.stream().anyMatch(status -> status.status() == ProjectionState.Failed);
    }

    /** Returns once the live read models are near enough to the log, and refuses if that takes too long. A party that sends little is not held. */
    public void admitWriter(PartyId sender, int commands) {
        if (load.isHeavyWith(sender, commands) && laggard != null) {
            awaitCatchUp();
        }
    }

    private synchronized void awaitCatchUp() {
        long deadline = System.nanoTime() + longestHold.toNanos();
        try {
            while (laggard != null) {
                long left = deadline - System.nanoTime();
                require(
                        left > 0,
                        Overloaded,
                        "The read model %s is far behind. This was not run; try again shortly.",
                        laggard);
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(Overloaded, "The server is stopping.");
        }
    }

    private void look() {
        load.fade();
        long now = System.nanoTime();
        recentHeads.add(new Sample(now, log.head()));
        long due = 0;
        while (now - recentHeads.element().nanos() > toleratedLag.toNanos()) {
            due = recentHeads.remove().head();
        }
        statuses = queries.projections();
        if (due > 0) {
            judge(Math.min(due, log.head()));
        }
    }

    private synchronized void judge(long duePosition) {
        laggard = statuses.stream()
                .filter(model -> model.status() == ProjectionState.Live && model.position() < duePosition)
                .map(ProjectionStatus::name)
                .findFirst()
                .orElse(null);
        notifyAll();
    }
}
