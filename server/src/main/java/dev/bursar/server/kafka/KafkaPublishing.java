package dev.bursar.server.kafka;

import dev.bursar.operations.command.TopicCursors;
import dev.bursar.server.books.Books;
import dev.bursar.server.store.Background;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.support.OwnOptions;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Stands in for Spring Boot's own Kafka configuration, so that no class of Kafka's is loaded without a topic. */
@Configuration(proxyBeanMethods = false)
@Conditional(KafkaPublishing.TopicIsSet.class)
class KafkaPublishing {
    @Bean
    Background publishingToKafka(
            Environment environment,
            SslBundles bundles,
            Books books,
            TopicCursors cursors,
            SqlStore store,
            MeterRegistry meters) {
        KafkaSettings settings = KafkaSettings.from(environment, bundles);
        return new Background(() -> {
            KafkaPublisher publisher = new KafkaPublisher(settings, books, cursors, store);
            Gauge.builder("bursar.kafka.backlog", publisher::backlog)
                    .description("Events that Kafka has yet to acknowledge")
                    .register(meters);
            FunctionCounter.builder("bursar.kafka.oversized", publisher, KafkaPublisher::sentByReference)
                    .description("Events too large for Kafka, published with a dataref in place of their data")
                    .register(meters);
            return publisher;
        });
    }

    static final class TopicIsSet implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return !context.getEnvironment()
                    .getProperty(OwnOptions.KAFKA_TOPIC, "")
                    .isBlank();
        }
    }
}
