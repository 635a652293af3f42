package dev.bursar.server.harness;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives a test its servers, shows their logs if it fails, and clears up after it. Declare it as
 * {@code @RegisterExtension final Servers servers = new Servers()}.
 */
public final class Servers implements AfterEachCallback {
    private final Map<Store, Server> borrowed = new EnumMap<>(Store.class);
    private final List<Server> owned = new ArrayList<>();

    /**
     * A running sandbox that has the asset USD and a heap of 256 MiB. Prefer it, as a start takes seconds. Tests take
     * turns on it, so nothing else moves its log or its clock; use new ids, and change no setting.
     */
    public Server shared(Store store) {
        return borrowed.computeIfAbsent(store, SharedServer::borrow);
    }

    /** The shared server, for rules in which the store plays no part. */
    public Server shared() {
        return shared(Store.H2);
    }

    /** A server for this test alone, not yet started. */
    public Server own(Store store) {
        Server server = new Server(store);
        owned.add(server);
        return server;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        try {
            context.getExecutionException().ifPresent(failure -> {
                borrowed.values().forEach(server -> server.process().explain(failure));
                owned.forEach(server -> server.process().explain(failure));
            });
        } finally {
            borrowed.keySet().forEach(SharedServer::giveBack);
            owned.forEach(server -> server.process().close());
        }
    }
}
