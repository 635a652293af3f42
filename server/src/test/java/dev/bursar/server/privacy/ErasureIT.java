package dev.bursar.server.privacy;

import static dev.bursar.server.harness.Declared.CATALOG;
import static dev.bursar.server.harness.Declared.QUERIES;
import static dev.bursar.server.harness.Declared.READ_MODELS;
import static dev.bursar.server.privacy.MarkedParties.MARKER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.core.catalog.Shape;
import dev.bursar.core.log.Sha256;
import dev.bursar.server.harness.ConsoleClient;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import dev.bursar.server.harness.TwoNodes;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Plants a marker in every personal field, erases its parties, and then searches for it everywhere. */
@Tag("slow")
class ErasureIT {
    @RegisterExtension
    static final TwoNodes NODES = new TwoNodes();

    @RegisterExtension
    final Servers servers = new Servers();

    @Test
    void nothingIsLeftOnPostgresqlOrOnASecondNode() throws Exception {
        eraseAndSearch(NODES.both(), () -> allRows(NODES.database().jdbc()));
    }

    @Test
    void nothingIsLeftOnH2() throws Exception {
        Server server = servers.own(Store.H2);
        server.process().start();
        server.asset("USD", 2);

        eraseAndSearch(List.of(server), () -> {
            server.process().kill();
            String rows = allRows(new JdbcTemplate(new DriverManagerDataSource(
                    "jdbc:h2:file:" + server.launch().data().resolve("bursar"))));
            server.process().start();
            return rows;
        });
    }

    private static void eraseAndSearch(List<Server> nodes, Supplier<String> tables) throws Exception {
        Server first = nodes.get(0);
        MarkedParties parties = new MarkedParties(first);
        parties.plant();
        assertThat(fieldsHoldingTheMarker(first))
                .as("the fields that the test plants")
                .containsExactlyInAnyOrderElementsOf(personalFields());
        for (Server node : nodes) {
            assertThat(node.admin().get("/v1/audit/export").ok().body())
                    .doesNotContain(MARKER)
                    .contains("sealed:");
            for (String view : List.of(
                    "/parties/firm",
                    "/businesses/firm",
                    "/investors",
                    "/invoices?format=csv",
                    "/invoices?taxId=" + MARKER,
                    "/invoices?customerName=" + MARKER,
                    "/proposals/register",
                    "/parties/funder/personal-data",
                    "/audit/backup")) {
                assertThat(node.admin().get("/v1" + view).ok().body()).as(view).contains(MARKER);
            }
        }
        first.verify();

        parties.erase();
        assertGone(nodes, parties, tables);
        for (String model : READ_MODELS.names()) {
            parties.execute("rebuild-" + model, "/v1/system/rebuild-projection", "{'name':'" + model + "'}");
        }
        await().atMost(Duration.ofSeconds(40))
                .until(() -> first.admin().get("/v1/system/projections").ok().each("items", "status").stream()
                        .allMatch("Live"::equals));
        assertGone(nodes, parties, tables);
    }

    private static void assertGone(List<Server> nodes, MarkedParties parties, Supplier<String> tables)
            throws Exception {
        for (Server node : nodes) {
            for (String path : everyPath(parties)) {
                Reply reply = node.admin().get("/v1" + path);
                assertThat(reply.status()).as(path).isLessThan(500);
                assertThat(reply.body()).as(path).doesNotContain(MARKER);
            }
            node.admin().get("/v1/invoices?taxId=" + MARKER).ok().matches("{'items':[]}");
            node.admin().get("/v1/parties/firm").ok().matches("{'name':null,'erased':true}");
            ConsoleClient console =
                    new ConsoleClient(node.process().url(), node.admin().key());
            assertThat(console.get("/console/invoices/bill").body())
                    .contains("Bolts")
                    .doesNotContain(MARKER);
            assertThat(node.process().output().all()).doesNotContain(MARKER);
            node.verify();
        }
        assertThat(tables.get()).contains("party_erased").doesNotContain(MARKER).doesNotContain(Sha256.hex(MARKER));
    }

    private static List<String> everyPath(MarkedParties parties) {
        List<String> ids = Stream.concat(parties.ids().stream(), Stream.of("bill", "register", "out", "main-1"))
                .toList();
        Stream<String> queries = QUERIES.all().stream()
                .flatMap(route -> {
                    String path = route.get().path();
                    return route.itemType() == null ? Stream.of(path) : Stream.of(path, path + "?format=csv");
                })
                .flatMap(path -> ids.stream().map(id -> path.replace("{id}", id)));
        return Stream.concat(
                        queries,
                        Stream.of(
                                "/events?open=true&limit=1000",
                                "/events?open=true&format=csv",
                                "/audit/export",
                                "/audit/backup"))
                .distinct()
                .toList();
    }

    private static Set<String> fieldsHoldingTheMarker(Server server) {
        return server.admin().all("/v1/events?open=true&limit=1000").stream()
                .flatMap(event -> event.get("data")
                        .propertyStream()
                        .filter(field -> field.getValue().toString().contains(MARKER))
                        .map(field -> event.get("type").asString() + '.' + field.getKey()))
                .collect(Collectors.toSet());
    }

    private static List<String> personalFields() {
        return CATALOG.events().byName().entrySet().stream()
                .flatMap(type -> Shape.of(type.getValue()).fields().stream()
                        .filter(field -> field.personal() != null)
                        .map(field -> type.getKey() + '.' + field.name()))
                .toList();
    }

    private static String allRows(JdbcTemplate jdbc) {
        return jdbc
                .queryForList(
                        "SELECT table_name FROM information_schema.tables WHERE UPPER(table_schema) = 'PUBLIC'",
                        String.class)
                .stream()
                .flatMap(table -> jdbc.queryForList("SELECT * FROM \"" + table + "\"").stream())
                .flatMap(row -> row.values().stream())
                .map(value -> value instanceof byte[] bytes ? new String(bytes, UTF_8) : String.valueOf(value))
                .collect(joining("\n"));
    }
}
