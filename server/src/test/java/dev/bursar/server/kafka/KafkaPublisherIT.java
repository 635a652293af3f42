package dev.bursar.server.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.bursar.core.log.EventLine;
import dev.bursar.core.log.EventLog;
import dev.bursar.operations.command.TopicCursors;
import dev.bursar.server.harness.Broker;
import dev.bursar.server.harness.Declared;
import dev.bursar.server.harness.Postgres;
import dev.bursar.server.store.LocalBooks;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.producer.ProducerInterceptor;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class KafkaPublisherIT {
    private static final int ROOMY = 8 << 20;
    private static Broker broker;

    private final LocalBooks local = new LocalBooks();

    @BeforeAll
    static void startBroker(@TempDir Path folder) throws Exception {
        broker = new Broker(folder, Map.of());
        broker.start();
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @AfterEach
    void closeBooks() {
        local.close();
    }

    @Test
    void anOutageOnlyDelaysAndARestartGoesOnFromTheCursor() throws Exception {
        broker.createTopic("outage", ROOMY);
        local.party("ada", 1);
        try (KafkaPublisher publisher = publisher("outage")) {
            broker.awaitLog("outage", head());
            await().until(() -> publisher.backlog() == 0);
            long before = head();
            broker.stop();
            try {
                for (int i = 0; i < 20; i++) {
                    local.party("party-" + i, 1);
                    local.ok("admin", "/v1/parties/ada/fund", "{'asset':'USD','amount':'1'}");
                }
                await().during(Duration.ofSeconds(2)).until(() -> publisher.backlog() == head() - before);
            } finally {
                broker.start();
            }
            broker.awaitLog("outage", head());
            await().until(() -> publisher.backlog() == 0);
        }
        int records = broker.read("outage").size();
        long before = head();
        local.restart();
        local.party("bob", 1);
        try (KafkaPublisher publisher = publisher("outage")) {
            broker.awaitLog("outage", head());
            await().until(() -> publisher.backlog() == 0);
        }
        assertThat(broker.read("outage")).hasSize(records + (int) (head() - before));
    }

    @ParameterizedTest
    @CsvSource({"broker-refuses, 1500, 100000", "producer-refuses, 100000, 1500"})
    void anEventThatIsTooLargeGoesInItsPlaceWithAReferenceToItsData(String topic, int brokerBytes, String producerBytes)
            throws Exception {
        broker.createTopic(topic, brokerBytes);
        String url = "http://127.0.0.1/" + "x".repeat(1900);
        List<Long> large = new ArrayList<>();
        for (String id : List.of("a", "b", "c")) {
            local.ok("admin", "/v1/webhooks", "{'id':'%s','url':'%s'}", id, url);
            large.add(head());
            local.ok("admin", "/v1/webhooks/" + id + "/disable", "{}");
        }

        try (KafkaPublisher publisher = new KafkaPublisher(
                KafkaSettingsTest.settings(
                        topic, broker.address(), Map.of("spring.kafka.properties.max.request.size", producerBytes)),
                local.books(),
                local.bean(TopicCursors.class),
                local.store())) {
            broker.awaitLog(topic, head());
            await().until(() -> publisher.backlog() == 0);
            assertThat(publisher.sentByReference()).isEqualTo(3);
        }

        for (var record : broker.read(topic)) {
            long position = Broker.position(record);
            assertThat(record.value().getData() == null).isEqualTo(large.contains(position));
            if (large.contains(position)) {
                assertThat(record.value().getType()).isEqualTo("webhook_created");
                assertThat(record.value().getExtension("actor")).isEqualTo("admin");
                assertThat(record.value().getExtension("revision")).isEqualTo(1);
                assertThat(record.value().getExtension("dataref"))
                        .isEqualTo("/v1/events?after=" + (position - 1) + "&limit=1");
                assertThat(local.get("admin", "/v1/events", "after", Long.toString(position - 1), "limit", "1")
                                .toString())
                        .contains(url);
            }
        }
    }

    @Test
    void anEventWhoseReferenceIsRefusedTooIsNeitherSkippedNorOvertaken() throws Exception {
        broker.createTopic("narrow", 100);

        try (KafkaPublisher publisher = publisher("narrow")) {
            await().atMost(Duration.ofSeconds(30))
                    .during(Duration.ofSeconds(1))
                    .until(() -> publisher.backlog() == head());
            assertThat(broker.read("narrow")).isEmpty();
            assertThat(publisher.sentByReference()).isZero();

            broker.limitTopic("narrow", ROOMY);
            broker.awaitLog("narrow", head());
        }
    }

    @Test
    void aLineOfSeveralMebibytesGoesWhole() throws Exception {
        broker.createTopic("wide", ROOMY);
        EventLine first = local.books().log().lines(List.of(1L)).get(0);
        byte[] padded = (new String(first.bytes(), UTF_8) + " ".repeat(5 << 20)).getBytes(UTF_8);
        List<Long> acknowledged = new ArrayList<>();
        try (TopicWriter writer = new TopicWriter(
                KafkaSettingsTest.settings("wide", broker.address(), Map.of()), Declared.CATALOG.events())) {
            writer.write(List.of(new EventLine(1, first.type(), padded)), 0, acknowledged::add);
        }
        assertThat(acknowledged).containsExactly(1L);
        assertThat(broker.read("wide"))
                .map(record -> record.serializedValueSize())
                .containsExactly(padded.length);
    }

    @Test
    void anotherNodeGoesOnFromTheCursorOnceTheFirstStops() throws Exception {
        broker.createTopic("shared", ROOMY);
        KafkaSettings settings = KafkaSettingsTest.settings("shared", broker.address(), Map.of());
        // On PostgreSQL each publisher claims the duty as a node of its own.
        try (LocalBooks shared = new LocalBooks(Postgres.createDatabase())) {
            EventLog log = shared.books().log();
            KafkaPublisher first =
                    new KafkaPublisher(settings, shared.books(), shared.bean(TopicCursors.class), shared.store());
            broker.awaitLog("shared", log.head());
            try (KafkaPublisher second =
                    new KafkaPublisher(settings, shared.books(), shared.bean(TopicCursors.class), shared.store())) {
                try (first) {
                    shared.party("ada", 1);
                    broker.awaitLog("shared", log.head());
                    await().until(() -> first.backlog() == 0);
                }
                shared.party("bob", 1);
                broker.awaitLog("shared", log.head());
            }
            assertThat(broker.read("shared")).as("none twice").hasSize((int) log.head());
        }
    }

    @Test
    void aWriteEndsThoughTheClientsThreadHasDied() throws Exception {
        broker.createTopic("dead", ROOMY);
        Map<String, Object> options = Map.of(
                "spring.kafka.properties.request.timeout.ms", "1000",
                "spring.kafka.properties.delivery.timeout.ms", "1100",
                "spring.kafka.properties.interceptor.classes", OutOfMemory.class.getName());

        try (TopicWriter writer = new TopicWriter(
                KafkaSettingsTest.settings("dead", broker.address(), options), Declared.CATALOG.events())) {
            assertThatThrownBy(() -> writer.write(local.books().log().lines(List.of(1L)), 0, position -> {}))
                    .hasCauseInstanceOf(TimeoutException.class);
        }
    }

    public static final class OutOfMemory implements ProducerInterceptor<String, byte[]> {
        @Override
        public ProducerRecord<String, byte[]> onSend(ProducerRecord<String, byte[]> record) {
            return record;
        }

        @Override
        public void onAcknowledgement(RecordMetadata stored, Exception failure) {
            throw new OutOfMemoryError("planted");
        }

        @Override
        public void configure(Map<String, ?> settings) {}

        @Override
        public void close() {}
    }

    /** Its producer gives up soon, so that a short outage outlasts it. */
    private KafkaPublisher publisher(String topic) {
        Map<String, Object> impatient = Map.of(
                "spring.kafka.properties.request.timeout.ms", "1000",
                "spring.kafka.properties.delivery.timeout.ms", "1500",
                "spring.kafka.properties.max.block.ms", "1000");
        return new KafkaPublisher(
                KafkaSettingsTest.settings(topic, broker.address(), impatient),
                local.books(),
                local.bean(TopicCursors.class),
                local.store());
    }

    private long head() {
        return local.books().log().head();
    }
}
