package dev.bursar.server.webhook;

import dev.bursar.server.books.Books;
import dev.bursar.server.store.Background;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.support.OwnOptions;
import dev.bursar.webhook.api.Destinations;
import dev.bursar.webhook.command.StoredWebhooks;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Set;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

@Configuration(proxyBeanMethods = false)
class WebhookDelivery {
    private static final Duration DEADLINE = Duration.ofSeconds(15);

    @Bean
    Destinations destinations(Environment environment) {
        return new Destinations(Binder.get(environment)
                .bind(OwnOptions.ALLOWED_HOSTS, Bindable.setOf(String.class))
                .orElseGet(Set::of));
    }

    @Bean
    Background deliveringWebhooks(
            Books books, StoredWebhooks stored, SqlStore store, Destinations destinations, MeterRegistry meters) {
        return new Background(() -> {
            WebhookDispatcher dispatcher =
                    new WebhookDispatcher(books, stored, store, () -> new Courier(destinations, DEADLINE));
            Gauge.builder("bursar.webhook.backlog", dispatcher::backlog)
                    .description("Log positions that enabled webhooks have yet to pass, added up")
                    .register(meters);
            return dispatcher;
        });
    }
}
