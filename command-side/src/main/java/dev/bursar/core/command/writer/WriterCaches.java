package dev.bursar.core.command.writer;

import dev.bursar.core.command.Aggregates;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.RowChanges;
import dev.bursar.core.command.store.Head;
import dev.bursar.core.command.store.RecentChanges;
import dev.bursar.core.command.store.SqlLog;
import org.springframework.stereotype.Component;

/** Keeps the writer's cached rows and aggregates true while other nodes write too. */
@Component
final class WriterCaches {
    private static final long LONGEST_CATCH_UP = 20_000;

    private final SqlLog log;
    private final RecentChanges changes;
    private final Indexes indexes;
    private final Aggregates aggregates;
    private final int commitsUntilAlone;
    private long aloneAfter;

    WriterCaches(SqlLog log, RecentChanges changes, Indexes indexes, Aggregates aggregates, CommandSide.Caches sizes) {
        this.commitsUntilAlone = sizes.commitsUntilAlone();
        this.log = log;
        this.changes = changes;
        this.indexes = indexes;
        this.aggregates = aggregates;
    }

    /** Another node has written. Aggregates are dear to load, so they take its events; the rows that it changed are fetched anew. */
    void catchUp(Head from, Head head) {
        aloneAfter = head.commits() + commitsUntilAlone;
        if (head.commits() <= from.commits() || head.position() - from.position() > LONGEST_CATCH_UP) {
            drop();
            return;
        }
        changes.between(from, head).ifPresentOrElse(indexes::forget, indexes::drop);
        log.forEachBetween(from.position(), head.position(), aggregates::isCached, aggregates::catchUp);
    }

    boolean isAloneAt(Head head) {
        return head.commits() > aloneAfter;
    }

    /** Tells the other nodes, in the transaction that makes this the head. */
    void share(Head head, RowChanges rows) {
        if (!isAloneAt(head)) {
            changes.note(head, rows.cachedKeys());
        }
    }

    void drop() {
        indexes.drop();
        aggregates.drop();
    }
}
