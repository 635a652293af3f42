package dev.bursar.server.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.ssl.DefaultSslBundleRegistry;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

class KafkaSettingsTest {
    static KafkaSettings settings(String topic, String servers, Map<String, Object> more) {
        Map<String, Object> options = new HashMap<>(more);
        options.put("bursar.kafka.topic", topic);
        options.put("spring.kafka.bootstrap-servers", servers);
        StandardEnvironment environment = new StandardEnvironment();
        environment
                .getPropertySources()
                .forEach(source -> environment.getPropertySources().remove(source.getName()));
        environment.getPropertySources().addFirst(new MapPropertySource("options", options));
        return KafkaSettings.from(environment, new DefaultSslBundleRegistry("brokers", SslBundle.systemDefault()));
    }

    @Test
    void theOperatorSetsAllButWhatThePromisesRestOn() {
        KafkaSettings settings = settings(
                "events",
                "127.0.0.1:1",
                Map.of(
                        "spring.kafka.security.protocol", "SASL_SSL",
                        "spring.kafka.ssl.bundle", "brokers",
                        "spring.kafka.properties.sasl.mechanism", "PLAIN",
                        "spring.kafka.producer.compression-type", "gzip",
                        "spring.kafka.producer.acks", "0"));

        assertThat(settings.producer())
                .containsEntry("security.protocol", "SASL_SSL")
                .containsKey(SslBundle.class.getName())
                .containsEntry("sasl.mechanism", "PLAIN")
                .containsEntry("compression.type", "gzip")
                .containsEntry("acks", "all")
                .containsEntry("enable.metrics.push", false);
    }

    @Test
    void aWrongSettingIsNamed() {
        assertThatThrownBy(() -> settings("events", "", Map.of()))
                .hasMessageContaining("needs --spring.kafka.bootstrap-servers");
        assertThatThrownBy(() -> settings("my events", "127.0.0.1:1", Map.of())).hasMessageContaining("a topic's name");
        assertThatThrownBy(() ->
                        settings("events", "127.0.0.1:1", Map.of("spring.kafka.producer.compression-type", "zip")))
                .hasMessageContaining("compression.type");
    }
}
