package dev.bursar.server.promises;

import static dev.bursar.server.harness.Declared.READ_MODELS;
import static org.awaitility.Awaitility.await;

import dev.bursar.core.api.ProjectionStatus;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Who;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryRequest;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Credential;
import dev.bursar.proof.query.TreeQueries.GetRoot;
import dev.bursar.server.audit.Verdict;
import dev.bursar.server.audit.Verifier;
import dev.bursar.server.books.Books;
import dev.bursar.server.books.BooksContext;
import dev.bursar.server.harness.Declared;
import dev.bursar.server.store.LocalBooks;
import dev.bursar.server.store.Sandboxes;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.store.StoreSettings;
import dev.bursar.server.support.Progress;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** A sandbox store, opened in this JVM and read by its admin. No webhook is delivered. */
public final class StoredBooks implements AutoCloseable {
    private final SqlStore store;
    private final BooksContext context;
    private final Books books;

    public StoredBooks(StoreSettings settings) {
        store = SqlStore.open(settings, READ_MODELS);
        context = Sandboxes.open(store, CommandSide.Caches.USUAL);
        books = context.getBean(Books.class);
        // An upgrade may rebuild the read models.
        await().atMost(Duration.ofMinutes(1))
                .until(() -> books.queries().projections().stream().allMatch(ProjectionStatus::isCaughtUp));
    }

    /** A refusal is answered by its code. */
    public JsonNode answer(String path) {
        PartyId admin = new PartyId("admin");
        Reader reader = new Reader(
                admin,
                EnumSet.allOf(Who.class),
                books.authenticator().knownReader(admin).now());
        try {
            Object body = books.queries().ask("/v1" + path, Map.of(), reader);
            return Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(body));
        } catch (Refusal refusal) {
            return Json.MAPPER.valueToTree(refusal.code().name());
        }
    }

    public String hash() {
        return new JdbcTemplate(store.dataSource()).queryForObject("SELECT hash FROM log_head", String.class);
    }

    Object treeRoot() {
        Reader reader = books.authenticator().reader(admin(), null);
        return books.queries()
                .ask(QueryRequest.of(new GetRoot(books.log().head())), reader)
                .body();
    }

    Credential admin() {
        return books.authenticator().authenticate(LocalBooks.ADMIN_KEY);
    }

    Reply submit(Request request) {
        return books.commands().submit(request);
    }

    List<String> eventTypes() {
        return new JdbcTemplate(store.dataSource()).queryForList("SELECT DISTINCT type FROM event_log", String.class);
    }

    Verdict verify() {
        return Declared.bean(Verifier.class).verify(store, Progress.unseen());
    }

    @Override
    public void close() {
        context.close();
        store.close();
    }
}
