package dev.bursar.server;

import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.server.store.AdminKey;
import dev.bursar.server.store.Books;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.store.StoreSettings;
import dev.bursar.webhook.api.Destinations;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;

@SpringBootApplication(
        proxyBeanMethods = false,
        scanBasePackages = {"dev.bursar.server", "dev.bursar.*.audit", "dev.bursar.*.imports", "dev.bursar.*.console"})
public class ServerApplication {
    @Bean
    StoreSettings storeSettings(Environment environment) {
        return StoreSettings.from(environment);
    }

    @Bean
    SqlStore store(StoreSettings settings) {
        return SqlStore.open(settings);
    }

    @Bean
    AdminKey adminKey(StoreSettings settings, ConfigurableEnvironment environment) {
        return new AdminKey(
                settings.data(), (String) environment.getSystemEnvironment().get("BURSAR_ADMIN_KEY"));
    }

    @Bean
    Books books(
            SqlStore store,
            StoreSettings settings,
            AdminKey adminKey,
            Destinations destinations,
            MeterRegistry meters) {
        return Books.open(store, settings.sandbox(), adminKey, CommandSide.Caches.USUAL, destinations, meters);
    }

    /** Commands go on, so this is no reason to take the node out of service: the status is not DOWN. */
    @Bean
    HealthIndicator projectionsHealthIndicator(Books books) {
        return () -> (books.projections().anyFailed() ? Health.status("DEGRADED") : Health.up()).build();
    }

    @Bean
    HealthIndicator writerHealthIndicator(Books books) {
        return () -> (books.commands().acceptsCommands() ? Health.up() : Health.down()).build();
    }
}
