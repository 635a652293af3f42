package dev.bursar.server.webhook;

import dev.bursar.server.store.Books;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.support.OwnOptions;
import dev.bursar.webhook.api.Destinations;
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
    WebhookDispatcher webhookDispatcher(Books books, SqlStore store, Destinations destinations, MeterRegistry meters) {
        WebhookDispatcher dispatcher = new WebhookDispatcher(books, store, () -> new Courier(destinations, DEADLINE));
        Gauge.builder("bursar.webhook.backlog", dispatcher::backlog)
                .description("Log positions that enabled webhooks have yet to pass, added up")
                .register(meters);
        return dispatcher;
    }
}
