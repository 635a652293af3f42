package dev.bursar.server.sweep;

import dev.bursar.server.store.Background;
import dev.bursar.server.store.Lease;
import dev.bursar.server.store.PeriodicJob;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.support.Failure;
import dev.bursar.server.support.OwnOptions;
import java.time.Duration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

@Configuration(proxyBeanMethods = false)
@ConditionalOnProperty(OwnOptions.SWEEP_INTERVAL)
class Sweeps {

    private static final Duration SHORTEST = Duration.ofMillis(100);

    @Bean
    Lease sweepLease(SqlStore store) {
        return new Lease("sweep", store);
    }

    @Bean
    Background sweeping(Sweeper sweeper, Lease sweepLease, Environment environment) {
        Duration interval = Binder.get(environment)
                .bind(OwnOptions.SWEEP_INTERVAL, Duration.class)
                .get();
        if (interval.compareTo(SHORTEST) < 0) {
            throw new Failure("--" + OwnOptions.SWEEP_INTERVAL + " must be 100ms or more. Give it a unit, as in 60s.");
        }
        return new Background(() -> PeriodicJob.every(interval, "bursar-sweep", () -> {
            if (sweepLease.isHeld()) {
                sweeper.sweep();
            }
        }));
    }
}
