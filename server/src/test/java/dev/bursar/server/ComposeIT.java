package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.harness.Broker;
import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Ports;
import dev.bursar.server.harness.Postgres;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The topology of docker-compose.yml as processes on loopback. Only hosts, ports, paths and secrets are replaced. */
@Tag("slow")
class ComposeIT {
    private static final String TOPIC = "bursar-events";
    private static final String KEY = UUID.randomUUID().toString();
    private static final List<String> NODES = List.of("node-1", "node-2");

    @RegisterExtension
    final Servers servers = new Servers();

    private final JsonNode services = yaml("docker-compose.yml").required("services");
    private final JsonNode scrape = yaml("deploy/prometheus.yml").at("/scrape_configs/0");
    private final Map<String, Integer> managementPorts = Map.of("node-1", Ports.free(), "node-2", Ports.free());

    @Test
    void twoNodesShareTheBooksAndPublishOnceKafkaIsUp(@TempDir Path folder) throws Exception {
        try (Broker broker = new Broker(folder, brokerSettings())) {
            String database = Postgres.createDatabase();
            List<Server> nodes =
                    NODES.stream().map(name -> node(name, database, broker)).toList();
            nodes.parallelStream().forEach(node -> node.process().start());
            Client first = nodes.get(0).nobody().as("admin", KEY);
            Client second = nodes.get(1).nobody().as("admin", KEY);

            first.post("/v1/assets", "{'id':'USD','decimals':2}").ok();
            second.post("/v1/parties", "{'id':'ada'}").ok();
            long position = first.post("/v1/parties/ada/fund", "{'asset':'USD','amount':'7'}")
                    .ok()
                    .position();

            assertThat(second.balance("party:ada", "USD")).isEqualTo("7");
            second.get("/actuator/health").matches("{'status':'UP'}");
            await().untilAsserted(() -> assertThat(backlogs()).containsExactlyInAnyOrder(0L, position));

            broker.start();
            broker.awaitLog(TOPIC, position);
            first.post("/v1/parties/ada/fund", "{'asset':'USD','amount':'1'}").ok();
            broker.awaitLog(
                    TOPIC,
                    second.post("/v1/parties/ada/fund", "{'asset':'USD','amount':'1'}")
                            .ok()
                            .position());
            await().untilAsserted(() -> assertThat(backlogs()).containsOnly(0L));
            for (Server node : nodes) {
                assertThat(node.process().output().all().lines().filter(line -> line.matches("(?i).*kafka.*")))
                        .hasSizeLessThan(4);
                node.process().kill();
            }
        }
    }

    @Test
    void prometheusScrapesAPortThatIsNotPublished() {
        assertThat(scrape.at("/static_configs/0/targets").values())
                .map(JsonNode::asString)
                .containsExactlyElementsOf(NODES.stream()
                        .map(name -> name + ":" + setting(name, "MANAGEMENT_SERVER_PORT"))
                        .toList());
        for (String name : NODES) {
            assertThat(services.required(name).required("ports").values())
                    .singleElement()
                    .matches(port -> port.asString().endsWith(":" + setting(name, "SERVER_PORT")));
        }
        assertThat(services.findValues("ports"))
                .flatMap(JsonNode::values)
                .allMatch(port -> port.asString().startsWith("127.0.0.1:"));
    }

    private Server node(String name, String database, Broker broker) {
        Server node = servers.own(Store.H2);
        Map<String, String> replacements = Map.of(
                "jdbc:postgresql://postgres:5432/" + setting("postgres", "POSTGRES_DB"),
                database,
                "kafka:9092",
                broker.address(),
                "0.0.0.0",
                "127.0.0.1",
                "8080",
                Integer.toString(node.launch().port()),
                "8081",
                managementPorts.get(name).toString(),
                "${BURSAR_ADMIN_KEY:?}",
                KEY,
                "${POSTGRES_PASSWORD:?}",
                "any",
                "${BURSAR_KAFKA_TOPIC:-}",
                TOPIC);
        node.launch().sandbox(false);
        services.required(name).required("environment").forEachEntry((variable, written) -> {
            String value = replacements.getOrDefault(written.asString(), written.asString());
            assertThat(value).as("%s, kept on loopback", variable).doesNotMatch(".*([a-z]:\\d|\\$).*");
            node.launch().environment(variable, value);
        });
        return node;
    }

    /** Kafka's image reads KAFKA_NUM_PARTITIONS as num.partitions. */
    private Map<String, String> brokerSettings() {
        Map<String, String> settings = new HashMap<>();
        services.at("/kafka/environment")
                .forEachEntry((variable, value) -> settings.put(
                        variable.replaceFirst("^KAFKA_", "")
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value.asString()));
        return settings;
    }

    private List<Long> backlogs() throws Exception {
        List<Long> backlogs = new ArrayList<>();
        for (int port : managementPorts.values()) {
            URI metrics = URI.create(
                    "http://127.0.0.1:" + port + scrape.required("metrics_path").asString());
            HttpClient.newHttpClient()
                    .send(HttpRequest.newBuilder(metrics).build(), HttpResponse.BodyHandlers.ofLines())
                    .body()
                    .filter(line -> line.startsWith("bursar_kafka_backlog "))
                    .forEach(line -> backlogs.add((long) Double.parseDouble(line.substring(line.indexOf(' ')))));
        }
        return backlogs;
    }

    private String setting(String service, String variable) {
        return services.required(service)
                .required("environment")
                .required(variable)
                .asString();
    }

    private static JsonNode yaml(String file) {
        try {
            Object document = new Yaml().load(Files.readString(Path.of("..", file)));
            return JsonMapper.shared().valueToTree(document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
