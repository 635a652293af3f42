package dev.bursar.server.simulation;

import static dev.bursar.server.harness.Declared.READ_MODELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.core.api.Page;
import dev.bursar.core.api.ProjectionStatus;
import dev.bursar.core.api.Who;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.table.Paging;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import dev.bursar.server.books.BooksContext;
import dev.bursar.server.store.LocalBooks;
import dev.bursar.server.store.Sandboxes;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.store.StoreSettings;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** A fresh store in memory, with one whole node on it and the writer of a second. */
final class Cluster implements AutoCloseable {

    private final StoreSettings settings = new StoreSettings(
            Path.of("unused"), true, "jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1", null, null);
    private final SqlStore store = SqlStore.open(settings, READ_MODELS);
    private final FailingCommits commits = new FailingCommits(store.dataSource());
    private final SqlStore failing = new SqlStore(commits, store.dialect(), store.tidying(), store.keys());
    private final JdbcTemplate jdbc = new JdbcTemplate(store.dataSource());
    private final CommandSide.Caches caches;

    /** Salts go into the log, which the seed alone must decide. */
    private final Random salts = new Random(0);

    private final Credential admin;
    private Books books;
    private BooksContext first;
    private BooksContext second;

    Cluster(CommandSide.Caches caches) {
        this.caches = caches;
        open();
        admin = books.authenticator().authenticate(LocalBooks.ADMIN_KEY);
    }

    StoreSettings settings() {
        return settings;
    }

    SqlStore store() {
        return store;
    }

    JdbcTemplate jdbc() {
        return jdbc;
    }

    FailingCommits commits() {
        return commits;
    }

    Credential admin() {
        return admin;
    }

    List<CommandSide> writers() {
        return List.of(books.commands(), second.getBean(CommandSide.class));
    }

    List<BooksContext> nodes() {
        return List.of(first, second);
    }

    /** The log's position as stored, whatever a node believes. */
    long position() {
        return jdbc.queryForObject("SELECT position FROM log_head", Long.class);
    }

    void restart(Runnable whileDown) {
        second.close();
        first.close();
        whileDown.run();
        open();
    }

    /** Brings the first node and its read models to the head. */
    void settle() {
        long head = books.commands().asWriter(first.getBean(Journal.class)::position);
        await("the read models")
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(1))
                .until(() -> {
                    List<ProjectionStatus> models = books.queries().projections();
                    models.forEach(model -> {
                        assertThat(model.error())
                                .as("the error of the read model %s", model.name())
                                .isNull();
                        books.queries().hurry(model.name(), head);
                    });
                    return models.stream().allMatch(ProjectionStatus::isCaughtUp);
                });
    }

    /** The answer that a reader with every power gets. */
    JsonNode get(String path, String... namesAndValues) {
        return asSent(ask(admin.party(), path, parameters(namesAndValues)));
    }

    JsonNode getAs(String party, String path) {
        return asSent(ask(new PartyId(party), path, Map.of()));
    }

    /** Every item of a list. */
    List<JsonNode> list(String path, String... namesAndValues) {
        return Paging.all(parameters(namesAndValues), paging -> (Page<?>) ask(admin.party(), path, paging))
                .map(Cluster::asSent)
                .toList();
    }

    private Object ask(PartyId party, String path, Map<String, String> parameters) {
        Reader reader = new Reader(
                party,
                EnumSet.allOf(Who.class),
                books.authenticator().knownReader(admin.party()).now());
        return books.queries().ask("/v1" + path, parameters, reader);
    }

    private static JsonNode asSent(Object body) {
        return Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(body));
    }

    private static Map<String, String> parameters(String... namesAndValues) {
        Map<String, String> parameters = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            parameters.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return parameters;
    }

    private void open() {

        second = new BooksContext(failing, caches, LocalBooks.LOOPBACK, Clock.systemUTC(), salts);
        // An H2 store has one runner for each read model.
        Sandboxes.stopReadModels(second);
        first = Sandboxes.open(failing, caches, salts);
        books = first.getBean(Books.class);
    }

    @Override
    public void close() {
        second.close();
        first.close();
        jdbc.execute("SET DB_CLOSE_DELAY 0");
        store.close();
    }
}
