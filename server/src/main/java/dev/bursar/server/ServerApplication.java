package dev.bursar.server;

import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.log.PersonalValues;
import dev.bursar.core.query.ReadModels;
import dev.bursar.server.books.Opening;
import dev.bursar.server.store.AdminKey;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.store.StoreSettings;
import java.time.Clock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;

@SpringBootApplication(scanBasePackages = "dev.bursar", proxyBeanMethods = false)
public class ServerApplication {
    private static final Logger LOG = LoggerFactory.getLogger(ServerApplication.class);

    @Bean
    StoreSettings storeSettings(Environment environment) {
        return StoreSettings.from(environment);
    }

    @Bean
    SqlStore store(StoreSettings settings, ReadModels models) {
        return SqlStore.open(settings, models);
    }

    @Bean
    AdminKey adminKey(StoreSettings settings, ConfigurableEnvironment environment) {
        return new AdminKey(
                settings.data(), (String) environment.getSystemEnvironment().get("BURSAR_ADMIN_KEY"));
    }

    @Bean
    CommandSide.Caches caches() {
        return CommandSide.Caches.USUAL;
    }

    @Bean
    InitializingBean openBooks(Opening opening, StoreSettings settings, AdminKey adminKey, PersonalValues personal) {
        return () -> {
            opening.open(settings.sandbox(), adminKey);
            if (!personal.areSealed()) {
                LOG.warn(
                        "Names and other personal data go into the log in clear, and can never be erased. To seal them, have the admin send POST /v1/system/seal-personal-data.");
            }
        };
    }

    @Bean
    Clock wallClock() {
        return Clock.systemUTC();
    }
}
