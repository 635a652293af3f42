package dev.bursar.server;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.store.DurableHead;
import dev.bursar.core.log.WriteGuard;
import dev.bursar.server.books.Books;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.Status;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What the health endpoint answers. The description of the worst status is shown with it, to anyone. */
@Configuration(proxyBeanMethods = false)
class HealthChecks {
    /** Long enough for any monitor to see it. */
    private static final Duration REWIND_SHOWS_FOR = Duration.ofMinutes(10);

    @Bean
    HealthIndicator writerHealthIndicator(Books books, List<WriteGuard> guards) {
        return () -> health(
                "DOWN",
                guards.stream()
                        .map(WriteGuard::objection)
                        .filter(Objects::nonNull)
                        .map(Refusal::detail)
                        .findFirst()
                        .or(books.commands()::trouble));
    }

    /** Commands go on, so this is no reason to take the node out of service: the status is not DOWN. */
    @Bean
    HealthIndicator projectionsHealthIndicator(Books books) {
        return () -> health(
                "DEGRADED",
                Optional.of("A read model has failed.")
                        .filter(any -> books.projections().anyFailed()));
    }

    @Bean
    HealthIndicator historyHealthIndicator(DurableHead head) {
        return () -> health(
                "DEGRADED",
                Optional.of(
                                "The store has lost acknowledged events, and this node has gone back to what is left. Its log has the positions.")
                        .filter(any -> head.hasRewoundWithin(REWIND_SHOWS_FOR)));
    }

    private static Health health(String status, Optional<String> trouble) {
        return trouble.map(why -> Health.status(new Status(status, why)))
                .orElseGet(Health::up)
                .build();
    }
}
