package dev.bursar.server.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.cloudevents.CloudEvent;
import io.cloudevents.kafka.CloudEventDeserializer;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.LongStream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A real Kafka broker in this JVM, on loopback. It is not started yet, and keeps its port and data across stops. */
public final class Broker implements AutoCloseable {
    private final String address = "127.0.0.1:" + Ports.free();
    private final Properties settings = new Properties();
    private KafkaRaftServer running;

    /** The listeners and folders of the given settings are replaced. */
    public Broker(Path folder, Map<String, String> given) throws Exception {
        String controller = "127.0.0.1:" + Ports.free();
        settings.putAll(given);
        settings.putAll(Map.of(
                "node.id",
                "1",
                "process.roles",
                "broker,controller",
                "listeners",
                "PLAINTEXT://" + address + ",CONTROLLER://" + controller,
                "advertised.listeners",
                "PLAINTEXT://" + address,
                "controller.listener.names",
                "CONTROLLER",
                "controller.quorum.voters",
                "1@" + controller,
                "log.dirs",
                folder.toString(),
                "log.cleaner.dedupe.buffer.size",
                "2097152"));
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream()))
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .setDirectories(List.of(folder.toString()))
                .setMetadataLogDirectory(folder.toString())
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.latestProduction())
                .run();
    }

    public String address() {
        return address;
    }

    public void start() {
        running = new KafkaRaftServer(KafkaConfig.fromProps(settings), Time.SYSTEM);
        running.startup();
    }

    public void stop() {
        if (running != null) {
            running.shutdown();
            running.awaitShutdown();
            running = null;
        }
    }

    public void createTopic(String topic, int largestBytes) throws Exception {
        try (Admin admin = Admin.create(client())) {
            admin.createTopics(List.of(new NewTopic(topic, 3, (short) 1)
                            .configs(Map.of("max.message.bytes", Integer.toString(largestBytes)))))
                    .all()
                    .get();
        }
    }

    public void limitTopic(String topic, int largestBytes) throws Exception {
        var change = new AlterConfigOp(
                new ConfigEntry("max.message.bytes", Integer.toString(largestBytes)), AlterConfigOp.OpType.SET);
        try (Admin admin = Admin.create(client())) {
            admin.incrementalAlterConfigs(Map.of(new ConfigResource(ConfigResource.Type.TOPIC, topic), List.of(change)))
                    .all()
                    .get();
        }
    }

    /** All that the topic holds now, as the CloudEvents SDK reads it. */
    public List<ConsumerRecord<String, CloudEvent>> read(String topic) {
        try (var consumer = new KafkaConsumer<>(client(), new StringDeserializer(), new CloudEventDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(each -> new TopicPartition(topic, each.partition()))
                    .toList();
            if (partitions.isEmpty()) {
                return List.of();
            }
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            long count = consumer.endOffsets(partitions).values().stream()
                    .mapToLong(Long::longValue)
                    .sum();
            List<ConsumerRecord<String, CloudEvent>> records = new ArrayList<>();
            await().pollInSameThread().pollInterval(Duration.ofMillis(1)).until(() -> {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
                return records.size() >= count;
            });
            return records;
        }
    }

    /** Waits for events 1 to {@code last}, and checks their keys and that each source's first come in order. */
    public void awaitLog(String topic, long last) {
        await().atMost(Duration.ofSeconds(45))
                .untilAsserted(() -> assertThat(read(topic).stream()
                                .map(Broker::position)
                                .distinct()
                                .sorted())
                        .containsExactlyElementsOf(
                                LongStream.rangeClosed(1, last).boxed().toList()));
        Map<String, List<Long>> bySource = new HashMap<>();
        for (var record : read(topic)) {
            assertThat(record.key()).isEqualTo(record.value().getSource().toString());
            bySource.computeIfAbsent(record.key(), source -> new ArrayList<>()).add(position(record));
        }
        bySource.forEach((source, positions) ->
                assertThat(positions.stream().distinct().toList()).as(source).isSorted());
    }

    public static long position(ConsumerRecord<String, CloudEvent> record) {
        return Long.parseLong(record.value().getId());
    }

    private Map<String, Object> client() {
        return Map.of("bootstrap.servers", address, "fetch.max.wait.ms", 10, "allow.auto.create.topics", false);
    }

    @Override
    public void close() {
        stop();
    }
}
