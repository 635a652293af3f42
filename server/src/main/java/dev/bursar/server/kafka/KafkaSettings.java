package dev.bursar.server.kafka;

import dev.bursar.server.support.Failure;
import dev.bursar.server.support.OwnOptions;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.SslConfigs;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.kafka.autoconfigure.KafkaConfigBuilder;
import org.springframework.boot.kafka.autoconfigure.KafkaProperties;
import org.springframework.boot.kafka.autoconfigure.SslBundleSslEngineFactory;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.core.env.Environment;

/** The topic, and the producer's configuration: Bursar's defaults, then the operator's, then what the promises rest on. */
record KafkaSettings(String topic, Map<String, Object> producer, Duration longestDelivery) {
    private static final String SERVERS = "spring.kafka.bootstrap-servers";

    /** The sizes leave room for the largest event that the log takes. The buffer is allocated only as it is used. */
    private static final Map<String, Object> DEFAULTS = Map.of(
            ProducerConfig.CLIENT_ID_CONFIG, "bursar",
            ProducerConfig.MAX_REQUEST_SIZE_CONFIG, 65 << 20,
            ProducerConfig.BUFFER_MEMORY_CONFIG, 80L << 20,
            ProducerConfig.BATCH_SIZE_CONFIG, 128 << 10,
            ProducerConfig.MAX_BLOCK_MS_CONFIG, 10_000);

    private static final Map<String, Object> FIXED = Map.of(
            ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG,
            true,
            ProducerConfig.ACKS_CONFIG,
            "all",
            ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION,
            1,
            ProducerConfig.PARTITIONER_IGNORE_KEYS_CONFIG,
            false,
            ProducerConfig.ENABLE_METRICS_PUSH_CONFIG,
            false,
            ProducerConfig.KEY_SERIALIZER_CLASS_CONFIG,
            StringSerializer.class,
            ProducerConfig.VALUE_SERIALIZER_CLASS_CONFIG,
            ByteArraySerializer.class);

    static KafkaSettings from(Environment environment, SslBundles bundles) {
        String topic = environment.getRequiredProperty(OwnOptions.KAFKA_TOPIC);
        if (!topic.matches("(?!\\.{1,2}$)[\\w.-]{1,249}")) {
            throw new Failure("--" + OwnOptions.KAFKA_TOPIC
                    + " must be a topic's name: up to 249 letters, digits, '.', '_' and '-'.");
        }
        Binder binder = Binder.get(environment);
        if (binder.bind(SERVERS, Bindable.listOf(String.class))
                .orElseGet(List::of)
                .isEmpty()) {
            throw new Failure("--" + OwnOptions.KAFKA_TOPIC + " needs --" + SERVERS + ", such as kafka.internal:9092.");
        }
        KafkaProperties given = binder.bindOrCreate("spring.kafka", KafkaProperties.class);
        Map<String, Object> producer = new HashMap<>(DEFAULTS);
        producer.putAll(KafkaConfigBuilder.of(given).producer().build());
        producer.putAll(FIXED);
        String bundle = Optional.ofNullable(given.getProducer().getSsl().getBundle())
                .orElse(given.getSsl().getBundle());
        if (bundle != null) {
            producer.put(SslConfigs.SSL_ENGINE_FACTORY_CLASS_CONFIG, SslBundleSslEngineFactory.class);
            producer.put(SslBundle.class.getName(), bundles.getBundle(bundle));
        }
        // Parsed now, so that a wrong value stops the start and does not pass for an outage.
        ProducerConfig config = new ProducerConfig(producer);
        ProducerChecks.requireSound(config);
        return new KafkaSettings(
                topic,
                config.originals(),
                ProducerChecks.oneTry(config).plusMillis(config.getInt(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG)));
    }

    @Override
    public String toString() {
        // The configuration may hold passwords.
        return topic;
    }
}
