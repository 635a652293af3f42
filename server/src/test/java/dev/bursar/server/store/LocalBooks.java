package dev.bursar.server.store;

import static dev.bursar.server.harness.Declared.CATALOG;
import static dev.bursar.server.harness.Declared.READ_MODELS;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.Aggregates;
import dev.bursar.core.command.store.Keyring;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.command.writer.Outcome;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Dialect;
import dev.bursar.core.log.Reader;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Credential;
import dev.bursar.server.audit.Verifier;
import dev.bursar.server.books.Books;
import dev.bursar.server.books.BooksContext;
import dev.bursar.server.harness.Declared;
import dev.bursar.server.support.Progress;
import dev.bursar.webhook.api.Destinations;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** Both sides in this JVM, on an H2 store in memory, for tests that send more commands than HTTP has time for. */
public final class LocalBooks implements AutoCloseable {
    public static final String ADMIN_KEY = "a-key-for-tests-only";

    public static final Destinations LOOPBACK = new Destinations(Set.of("127.0.0.1"));

    private SqlStore store;
    private final CommandSide.Caches caches;
    private final Map<String, Credential> credentials = new HashMap<>();
    private final Clock wall;
    private final Object[] moreBeans;
    private BooksContext context;
    private Books books;

    public LocalBooks() {
        this(inMemory());
    }

    /** No sandbox: its time is this clock's. */
    public LocalBooks(Clock wall) {
        this(wall, inMemory(), new Object[0]);
    }

    /** On an empty database, with caches so small that they keep evicting. */
    public LocalBooks(String url, Object... moreBeans) {
        this(null, url, moreBeans);
    }

    private LocalBooks(Clock wall, String url, Object[] moreBeans) {
        this.moreBeans = moreBeans;
        this.wall = wall;
        store = SqlStore.open(new StoreSettings(Path.of("unused"), wall == null, url, "postgres", null), READ_MODELS);
        caches = new CommandSide.Caches(20_000, 3, 1);
        open();
        credentials.put("admin", books.authenticator().authenticate(ADMIN_KEY));
        ok("admin", "/v1/assets", "{'id':'USD','decimals':2}");
    }

    public Books books() {
        return books;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    /** One of the server's components, wired to these books. */
    public <T> T create(Class<T> type) {
        return context.getAutowireCapableBeanFactory().createBean(type);
    }

    public <T> List<T> beans(Class<T> type) {
        return context.getBeanProvider(type).orderedStream().toList();
    }

    public SqlStore store() {
        return store;
    }

    public JdbcTemplate jdbc() {
        return new JdbcTemplate(store.dataSource());
    }

    public void stopReadModels() {
        Sandboxes.stopReadModels(context);
    }

    public void restart() {
        context.close();
        open();
    }

    public void restartWith(Keyring keys) {
        store = new SqlStore(store.dataSource(), store.dialect(), store.tidying(), keys);
        restart();
    }

    /** Registers a party, issues it a key and gives it this much USD. */
    public void party(String id, Object funds) {
        ok("admin", "/v1/parties", "{'id':'%s'}", id);
        credentials.put(
                id,
                books.authenticator()
                        .authenticate(ok("admin", "/v1/parties/" + id + "/issue-key", "{}")
                                .get("key")
                                .asString()));
        if (!funds.toString().equals("0")) {
            ok("admin", "/v1/parties/" + id + "/fund", "{'asset':'USD','amount':'%s'}", funds);
        }
    }

    /** The body is a format, with single quotes for double. */
    public Step step(String party, String path, String body, Object... values) {
        String json = String.format(Locale.ROOT, body.replace('\'', '"'), values);
        return Step.read(CATALOG, path, () -> Json.MAPPER.readTree(json), Caller.of(new PartyId(party)), null);
    }

    public Credential credential(String party) {
        return credentials.get(party);
    }

    public Reply batch(String party, boolean atomic, boolean dryRun, List<Step> steps) {
        return books.commands().submit(Request.batch(credentials.get(party), steps, atomic, dryRun, null));
    }

    public Outcome send(String party, String path, String body, Object... values) {
        return ((Reply.Done) batch(party, false, false, List.of(step(party, path, body, values))))
                .outcomes()
                .get(0);
    }

    /** The result of a command that must succeed. */
    public JsonNode ok(String party, String path, String body, Object... values) {
        Outcome outcome = send(party, path, body, values);
        assertThat(outcome.problem()).as(path).isNull();
        return Json.MAPPER.valueToTree(requireNonNullElse(outcome.result(), Map.of()));
    }

    public JsonNode get(String party, String path, String... namesAndValues) {
        Map<String, String> parameters = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            parameters.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        Reader reader = books.authenticator().reader(credentials.get(party), null);
        return Json.MAPPER.readTree(
                Json.MAPPER.writeValueAsString(books.queries().ask(path, parameters, reader)));
    }

    public BigInteger balance(String account) {
        return new BigInteger(
                get("admin", "/v1/accounts/" + account).at("/balances/USD").asString("0"));
    }

    /** Checks that aggregates in memory equal their replay, that the books verify, and that the indexes equal those rebuilt from the log. */
    public void assertEqualsColdReplay() {
        List<String> differingFromReplay = books.commands().asWriter(bean(Aggregates.class)::differingFromReplay);
        assertThat(differingFromReplay).isEmpty();
        assertThat(Declared.bean(Verifier.class)
                        .verify(store, Progress.unseen())
                        .problems())
                .isEmpty();
        List<String> warm = derivedRows();
        context.close();
        jdbc().update("DELETE FROM derived_row");
        open();
        assertThat(derivedRows()).isEqualTo(warm);
    }

    private List<String> derivedRows() {
        return jdbc().queryForList(
                        "SELECT row_key || ' = ' || json FROM derived_row WHERE row_key NOT LIKE 'snapshot %' ORDER BY row_key",
                        String.class);
    }

    public static String inMemory() {
        return "jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1";
    }

    private void open() {
        context = wall == null
                ? Sandboxes.open(store, caches, moreBeans)
                : Sandboxes.openOn(wall, store, caches, ADMIN_KEY);
        books = bean(Books.class);
    }

    @Override
    public void close() {
        context.close();
        if (store.dialect() == Dialect.H2) {
            jdbc().execute("SET DB_CLOSE_DELAY 0");
        }
        store.close();
    }
}
