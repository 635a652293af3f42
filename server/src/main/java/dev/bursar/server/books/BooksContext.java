package dev.bursar.server.books;

import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.server.store.SqlStore;
import dev.bursar.webhook.api.Destinations;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Clock;
import java.util.Arrays;
import org.axonframework.springboot.autoconfig.AxonAutoConfiguration;
import org.axonframework.springboot.autoconfig.EventProcessingAutoConfiguration;
import org.axonframework.springboot.autoconfig.InfraConfiguration;
import org.axonframework.springboot.autoconfig.InterceptorAutoConfiguration;
import org.axonframework.springboot.autoconfig.TransactionAutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.PropertySource;

/** Both sides in a Spring context of their own, without the web, on a store that the caller has migrated and will close. */
public final class BooksContext extends AnnotationConfigApplicationContext {
    @ComponentScan({"dev.bursar.*.catalog", "dev.bursar.*.command", "dev.bursar.*.query", "dev.bursar.server.books"})
    @ImportAutoConfiguration({
        AxonAutoConfiguration.class,
        EventProcessingAutoConfiguration.class,
        InfraConfiguration.class,
        InterceptorAutoConfiguration.class,
        TransactionAutoConfiguration.class
    })
    @PropertySource("classpath:application.properties")
    static final class Sides {}

    public BooksContext(SqlStore store) {
        this(store, CommandSide.Caches.USUAL, Destinations.PUBLIC_ONLY, Clock.systemUTC());
    }

    /** The beans include the caches' sizes, the destinations of webhooks, and a clock. */
    public BooksContext(SqlStore store, Object... beans) {
        getBeanFactory().registerSingleton("store", store);
        Arrays.stream(beans)
                .forEach(bean ->
                        getBeanFactory().registerSingleton(bean.getClass().getName(), bean));
        registerBean(SimpleMeterRegistry.class);
        register(Sides.class);
        refresh();
    }
}
