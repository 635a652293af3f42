package dev.bursar.server.harness;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Two nodes for a whole class, started at the same moment on an empty database. The first reaches it by a link. */
public final class TwoNodes implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
    private final String adminKey = UUID.randomUUID().toString();
    private final List<Server> nodes = new ArrayList<>();
    private OwnPostgres database;
    private DatabaseLink link;

    @Override
    public void beforeAll(ExtensionContext context) throws Exception {
        database = new OwnPostgres();
        link = new DatabaseLink(database.port());
        nodes.addAll(List.of(newNode(link.port()), newNode(database.port())));
        try {
            Race.run(2, number -> {
                node(number).process().start();
                return number;
            });
        } catch (ExecutionException e) {
            explain(e);
            throw e;
        }
        first().asset("USD", 2);
    }

    public Server first() {
        return node(0);
    }

    public Server second() {
        return node(1);
    }

    /** Successive numbers take the nodes in turn. */
    public Server node(int number) {
        return nodes.get(number % nodes.size());
    }

    public List<Server> both() {
        return List.copyOf(nodes);
    }

    public OwnPostgres database() {
        return database;
    }

    public DatabaseLink link() {
        return link;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        context.getExecutionException().ifPresent(this::explain);
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        nodes.forEach(node -> node.process().close());
        link.close();
        database.close();
    }

    private void explain(Throwable failure) {
        nodes.forEach(node -> node.process().explain(failure));
    }

    private Server newNode(int port) {
        return new Server(new Launch(List.of(
                        "--spring.datasource.url=jdbc:postgresql://127.0.0.1:" + port + "/postgres",
                        "--spring.datasource.username=" + Postgres.USER,
                        "--bursar.webhooks.allow-hosts=127.0.0.1"))
                .givenAdminKey(adminKey));
    }
}
