package dev.bursar.core.command.writer;

import dev.bursar.core.command.Aggregates;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.RowChanges;
import dev.bursar.core.command.store.DurableHead;
import dev.bursar.core.command.store.Head;
import dev.bursar.core.command.store.RecentChanges;
import dev.bursar.core.command.store.SqlLog;
import org.springframework.stereotype.Component;

/** Keeps the writer's cached rows and aggregates true while other nodes write too. */
@Component
final class WriterCaches {
    private static final long LONGEST_CATCH_UP = 20_000;

    private final SqlLog log;
    private final DurableHead durable;
    private final RecentChanges changes;
    private final Indexes indexes;
    private final Aggregates aggregates;
    private final int commitsUntilAlone;
    private long aloneAfter;

    WriterCaches(
            SqlLog log,
            DurableHead durable,
            RecentChanges changes,
            Indexes indexes,
            Aggregates aggregates,
            CommandSide.Caches sizes) {
        this.commitsUntilAlone = sizes.commitsUntilAlone();
        this.log = log;
        this.durable = durable;
        this.changes = changes;
        this.indexes = indexes;
        this.aggregates = aggregates;
    }

    /** Another node has written. Aggregates take its events, and indexes its rows. */
    void catchUp(Head from, Head head) {
        aloneAfter = head.commits() + commitsUntilAlone;
        if (head.commits() <= from.commits() || head.position() - from.position() > LONGEST_CATCH_UP) {
            drop();
            return;
        }
        changes.between(from, head).ifPresentOrElse(indexes::refresh, indexes::drop);
        durable.history()
                .recentBetween(from.position(), head.position())
                .ifPresentOrElse(
                        events -> events.forEach(aggregates::catchUp),
                        () -> log.forEachBetween(
                                from.position(), head.position(), aggregates::isCached, aggregates::catchUp));
    }

    boolean isAloneAt(Head head) {
        return head.commits() > aloneAfter;
    }

    /** Tells the other nodes, in the transaction that makes this the head. */
    void share(Head head, RowChanges rows) {
        if (!isAloneAt(head)) {
            changes.note(head, rows.cached());
        }
    }

    void drop() {
        indexes.drop();
        aggregates.drop();
    }
}
