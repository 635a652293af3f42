package dev.bursar.server.kafka;

import dev.bursar.server.support.Failure;
import java.time.Duration;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.security.JaasContext;

/** Mistakes that Kafka's client would find only when it is used, where they would pass for an outage, or never. */
final class ProducerChecks {
    private ProducerChecks() {}

    static void requireSound(ProducerConfig config) {
        if (!config.getList(ProducerConfig.BOOTSTRAP_SERVERS_CONFIG).stream()
                .allMatch(server -> server.matches("[^@]+:\\d{1,5}"))) {
            throw new Failure(
                    "Each of Kafka's bootstrap servers must be a host and a port, such as kafka.internal:9092.");
        }
        if (config.getString(ProducerConfig.TRANSACTIONAL_ID_CONFIG) != null) {
            throw new Failure("Bursar publishes without Kafka's transactions. Leave transactional.id out.");
        }
        if (config.getClass(ProducerConfig.PARTITIONER_CLASS_CONFIG) != null) {
            throw new Failure(
                    "The order of a source's events rests on Kafka's own partitioning by key. Leave partitioner.class out.");
        }
        if (config.originals().containsKey(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG)
                && config.getInt(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG)
                        < oneTry(config).toMillis()) {
            throw new Failure(
                    "Kafka's delivery.timeout.ms must be at least linger.ms plus request.timeout.ms, which is "
                            + oneTry(config).toMillis() + ".");
        }
        if (config.getPassword(SaslConfigs.SASL_JAAS_CONFIG) != null) {
            requireReadableSignIn(config);
        }
    }

    static Duration oneTry(ProducerConfig config) {
        return Duration.ofMillis(config.getLong(ProducerConfig.LINGER_MS_CONFIG))
                .plusMillis(config.getInt(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG));
    }

    private static void requireReadableSignIn(ProducerConfig config) {
        try {
            JaasContext.loadClientContext(config.values());
        } catch (IllegalArgumentException | KafkaException quotesThePassword) {
            throw new Failure(
                    "Kafka's sasl.jaas.config must be like: module.Name required username=\"ada\" password=\"secret\";");
        }
    }
}
