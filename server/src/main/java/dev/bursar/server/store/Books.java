package dev.bursar.server.store;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Peers;
import dev.bursar.core.query.QuerySide;
import dev.bursar.governance.command.Access;
import dev.bursar.governance.command.Genesis;
import dev.bursar.party.command.Authenticator;
import dev.bursar.server.support.Failure;
import dev.bursar.webhook.api.Destinations;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** Both sides, running on one store. They meet only in the log. */
public record Books(
        CommandSide commands,
        QuerySide queries,
        ProjectionWatch projections,
        @Nullable PeerSignals peers) implements AutoCloseable {

    public static Books open(
            SqlStore store, boolean sandbox, AdminKey adminKey, CommandSide.Caches caches, MeterRegistry meters) {
        return open(store, sandbox, adminKey, caches, Destinations.PUBLIC_ONLY, meters);
    }

    public static Books open(
            SqlStore store,
            boolean sandbox,
            AdminKey adminKey,
            CommandSide.Caches caches,
            Destinations destinations,
            MeterRegistry meters) {
        CommandSide commands = new CommandSide(store.database(), Clock.systemUTC(), caches, destinations, meters);
        try {
            // The key is fetched under the log's lock, so that of two nodes on an empty store only one makes a key.
            boolean isSandbox = commands.asWriter(state -> {
                Genesis.begin(state, sandbox, adminKey::provide);
                return state.get(Access.class).installation().isSandbox();
            });
            if (isSandbox != sandbox) {
                throw new Failure("This store was " + (isSandbox ? "" : "not ")
                        + "created as a sandbox. Start it with --bursar.sandbox=" + isSandbox
                        + ", or use another store.");
            }
            PeerSignals peers = store.database().isShared() ? new PeerSignals(store.dataSource(), commands) : null;
            QuerySide queries = querySide(store, commands, requireNonNullElse(peers, Peers.NONE));
            if (peers != null) {
                peers.start(queries);
            }
            return new Books(commands, queries, new ProjectionWatch(queries, commands.log(), meters), peers);
        } catch (RuntimeException e) {
            commands.close();
            throw e;
        }
    }

    public static QuerySide querySide(SqlStore store, CommandSide commands, Peers peers) {
        return new QuerySide(
                store.dataSource(),
                store.dialect(),
                commands.log(),
                commands.rebuildRequests(),
                webhook -> commands.webhooks().delivery(webhook),
                peers);
    }

    public EventLog log() {
        return commands.log();
    }

    public Authenticator authenticator() {
        return commands.authenticator();
    }

    @Override
    public void close() {
        if (peers != null) {
            peers.close();
        }
        projections.close();
        commands.close();
        queries.close();
    }
}
