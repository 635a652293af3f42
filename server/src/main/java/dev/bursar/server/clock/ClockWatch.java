package dev.bursar.server.clock;

import dev.bursar.core.command.store.DurableHead;
import dev.bursar.core.log.ClockGap;
import dev.bursar.server.store.Background;
import dev.bursar.server.store.PeriodicJob;
import dev.bursar.server.store.StoreSettings;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.Status;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** Says in health, in a metric and in the log when the log's time is too far ahead of this node's clock. */
@Component
final class ClockWatch implements HealthIndicator {
    private static final Logger LOG = LoggerFactory.getLogger(ClockWatch.class);
    private static final Duration ROUND = Duration.ofSeconds(1);

    private final DurableHead head;
    private final Clock wall;
    private final boolean sandbox;
    private boolean reported;

    ClockWatch(DurableHead head, Clock wall, StoreSettings settings, MeterRegistry meters) {
        this.head = head;
        this.wall = wall;
        this.sandbox = settings.sandbox();
        Gauge.builder(
                        "bursar.clock.log.ahead.seconds",
                        () -> gap().map(ClockGap::aheadSeconds).orElse(0L))
                .description("How far the log's time is ahead of this node's clock")
                .register(meters);
    }

    /** Not DOWN, or a load balancer would keep the reset from reaching any node. */
    @Override
    public Health health() {
        return Health.status(fault().map(why -> new Status("DEGRADED", why)).orElse(Status.UP))
                .build();
    }

    @Bean
    Background watchingTheClock() {
        return new Background(() -> PeriodicJob.every(ROUND, "bursar-clock-watch", this::report));
    }

    private void report() {
        Optional<String> fault = fault();
        if (!reported) {
            fault.ifPresent(why -> LOG.error("{}", why));
        }
        reported = fault.isPresent();
    }

    private Optional<String> fault() {
        return gap().filter(ClockGap::isTooWide).map(gap -> gap.refusal().detail());
    }

    private Optional<ClockGap> gap() {
        return sandbox
                ? Optional.empty()
                : Optional.of(ClockGap.between(head.known().time(), wall));
    }
}
