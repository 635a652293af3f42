package dev.bursar.server.harness;

import java.util.Map;
import java.util.concurrent.Semaphore;

/** One server for each store, started on first use and lent to one test at a time. */
final class SharedServer {
    private static final Map<Store, SharedServer> BY_STORE =
            Map.of(Store.H2, new SharedServer(), Store.POSTGRESQL, new SharedServer());

    private final Semaphore turn = new Semaphore(1, true);
    private Server server;

    private SharedServer() {}

    static Server borrow(Store store) {
        SharedServer shared = BY_STORE.get(store);
        shared.turn.acquireUninterruptibly();
        try {
            if (shared.server == null) {
                shared.server = start(store);
            }
            return shared.server;
        } catch (RuntimeException | AssertionError e) {
            shared.turn.release();
            throw e;
        }
    }

    static void giveBack(Store store) {
        BY_STORE.get(store).turn.release();
    }

    private static Server start(Store store) {
        Server server = new Server(store);
        Runtime.getRuntime().addShutdownHook(new Thread(server.process()::close));
        try {
            server.launch().jvmOption("-Xmx256m");
            server.process().start();
            server.asset("USD", 2);
            return server;
        } catch (RuntimeException | AssertionError e) {
            server.process().explain(e);
            server.process().kill();
            throw e;
        }
    }
}
