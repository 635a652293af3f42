package dev.bursar.server.store;

import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.query.QuerySide;
import dev.bursar.governance.command.Access;
import dev.bursar.governance.command.Genesis;
import dev.bursar.party.command.Authenticator;
import dev.bursar.server.Failure;
import dev.bursar.webhook.api.Destinations;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;

/** Both sides, running on one store. They meet only in the log. */
public record Books(CommandSide commands, QuerySide queries, ProjectionWatch projections, Chore following)
        implements AutoCloseable {
    /** How often a node with no traffic of its own looks for the commits of others. */
    private static final Duration FOLLOW_OTHER_NODES = Duration.ofMillis(100);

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
            QuerySide queries = new QuerySide(
                    store.dataSource(),
                    store.dialect(),
                    commands.log(),
                    commands.rebuildRequests(),
                    webhook -> commands.webhooks().delivery(webhook));
            return new Books(
                    commands,
                    queries,
                    new ProjectionWatch(queries, commands.log(), meters),
                    Chore.every(FOLLOW_OTHER_NODES, "bursar-follower", commands.log()::freshHead));
        } catch (RuntimeException e) {
            commands.close();
            throw e;
        }
    }

    public EventLog log() {
        return commands.log();
    }

    public Authenticator authenticator() {
        return commands.authenticator();
    }

    @Override
    public void close() {
        following.close();
        projections.close();
        commands.close();
        queries.close();
    }
}
