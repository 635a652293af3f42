package dev.bursar.server.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.server.support.Failure;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
                        "spring.kafka.security.protocol",
                        "SASL_SSL",
                        "spring.kafka.ssl.bundle",
                        "brokers",
                        "spring.kafka.properties.sasl.mechanism",
                        "PLAIN",
                        "spring.kafka.properties.sasl.jaas.config",
                        "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"ada\" password=\"so hush\";",
                        "spring.kafka.producer.compression-type",
                        "gzip",
                        "spring.kafka.producer.acks",
                        "0"));

        assertThat(settings.producer())
                .containsEntry("security.protocol", "SASL_SSL")
                .containsKey(SslBundle.class.getName())
                .containsEntry("sasl.mechanism", "PLAIN")
                .containsEntry("compression.type", "gzip")
                .containsEntry("acks", "all")
                .containsEntry("enable.metrics.push", false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        bootstrap.servers   | 127.0.0.1                                                | a host and a port
        delivery.timeout.ms | 5000                                                     | which is 30005
        transactional.id    | books                                                    | Leave transactional.id out
        partitioner.class   | org.apache.kafka.clients.producer.RoundRobinPartitioner  | Leave partitioner.class out
        sasl.jaas.config    | some.Module required username="ada" password=so hush;    | sasl.jaas.config must be like
        """)
    void whatTheClientWouldFindTooLateStopsTheStart(String name, String value, String complaint) {
        assertThatThrownBy(() ->
                        settings("events", "127.0.0.1:1", Map.of("spring.kafka.producer.properties." + name, value)))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(complaint)
                .hasMessageNotContaining("hush")
                .hasNoCause();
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
