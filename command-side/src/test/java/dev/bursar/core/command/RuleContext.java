package dev.bursar.core.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.MemoryRows;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.ReadModelNames;
import dev.bursar.webhook.api.Destinations;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import org.axonframework.springboot.autoconfig.AxonAutoConfiguration;
import org.axonframework.springboot.autoconfig.EventProcessingAutoConfiguration;
import org.axonframework.springboot.autoconfig.InfraConfiguration;
import org.axonframework.springboot.autoconfig.InterceptorAutoConfiguration;
import org.axonframework.springboot.autoconfig.NoOpTransactionAutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.FilterType;
import org.springframework.context.annotation.Import;

/** The rules of every product as Axon's starter wires them, over a store that is empty for good. */
@ComponentScan(
        basePackages = {"dev.bursar.*.catalog", "dev.bursar.*.command"},
        excludeFilters =
                @ComponentScan.Filter(
                        type = FilterType.REGEX,
                        pattern = {
                            ".*\\.command\\.(store|writer)\\..*",
                            ".*\\.(Authenticator|StoredWebhooks|TopicCursors|CursorMarks|LogKeys)"
                        }))
@ImportAutoConfiguration({
    AxonAutoConfiguration.class,
    EventProcessingAutoConfiguration.class,
    InfraConfiguration.class,
    InterceptorAutoConfiguration.class,
    NoOpTransactionAutoConfiguration.class
})
@Import({JournaledRepositories.class, TargetSource.class, HandlerParameters.class, MemoryRows.class})
final class RuleContext {
    /** All state is in a workspace, so every test can share the beans. */
    static final ApplicationContext BEANS = new SpringApplicationBuilder(RuleContext.class)
            .properties("axon.serializer.general=jackson3", "spring.main.banner-mode=off", "logging.level.root=warn")
            .run();

    @Bean
    History history() {
        return new History() {
            @Override
            public void forEach(String source, long after, Consumer<LoggedEvent> action) {}

            @Override
            public Event at(long position) {
                throw new IllegalStateException("Nothing is ever stored");
            }
        };
    }

    @Bean
    Clock wallClock() {
        return Clock.systemUTC();
    }

    @Bean
    Destinations destinations() {
        return Destinations.PUBLIC_ONLY;
    }

    @Bean
    ReadModelNames readModelNames() {
        return () -> List.of("ledger");
    }
}
