package dev.bursar.core.query.projection;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Mark;
import dev.bursar.core.query.ReadModel;
import dev.bursar.core.query.table.Rows;
import dev.bursar.core.query.table.TableShape;
import java.util.Arrays;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.messaging.unitofwork.UnitOfWork;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Keeps a read model's row in {@code projection}, in the transaction of each batch. Every change names the position that
 * it starts from, so a node that has lost the model to another can change nothing.
 */
final class PositionTracker {
    /** The only message of the batch that takes a read model back to the start of the log. */
    record Rewind(long from, long request) {}

    /** Then each table is emptied in a batch of its own. Holding one while waiting for the next could deadlock with a query. */
    record Clear(Class<?> table) {}

    private final ReadModel model;
    private final EventLog log;
    private final Rows rows;
    private final JdbcTemplate jdbc;
    private final ProjectionProgress progress;

    /** Where this node found the model or last left it. */
    private volatile long reached;

    PositionTracker(ReadModel model, EventLog log, Rows rows, JdbcTemplate jdbc, ProjectionProgress progress) {
        this.log = log;
        this.model = model;
        this.rows = rows;
        this.jdbc = jdbc;
        this.progress = progress;
    }

    @EventHandler
    void on(Checkpoint checkpoint, UnitOfWork<?> batch) {
        rows.flush(model.tables());
        Mark head = checkpoint.head();
        // The slice may have come from this node's memory, and the store may since have lost its events.
        if (!log.holds(head)) {
            throw new LogWentBack();
        }
        moveFrom(
                checkpoint.from(),
                "error = NULL, position = ?, mark_position = ?, mark_hash = ?",
                checkpoint.to(),
                head.position(),
                head.hash());
        batch.afterCommit(committed -> reach(checkpoint.to()));
    }

    @EventHandler
    void on(Rewind rewind, UnitOfWork<?> batch) {
        moveFrom(
                rewind.from(),
                "error = NULL, position = 0, clearings = clearings + 1, rebuilds = ?, rebuild_until = ?",
                rewind.request(),
                log.freshHead());
        batch.afterCommit(committed -> reach(0));
    }

    @EventHandler
    void on(Clear clear) {
        moveFrom(0, "position = 0");
        rows.forget(model.tables());
        jdbc.execute("TRUNCATE TABLE " + TableShape.of(clear.table()).name());
    }

    ProjectionRow resume() {
        ProjectionRow row = row();
        reached = row.position();
        return row;
    }

    /** An H2 file that is reopened after a failed write loses unsynced batches, and no further batch may come to notice. */
    void requireNothingLost() {
        if (row().position() < reached) {
            throw noLongerAt(reached);
        }
    }

    void noteFailure(long position, String error) {
        jdbc.update("UPDATE projection SET error = ? WHERE name = ? AND position = ?", error, model.name(), position);
    }

    private ProjectionRow row() {
        return requireNonNull(ProjectionRow.readAll(jdbc).get(model.name()));
    }

    private void reach(long position) {
        reached = position;
        progress.reached(position);
    }

    private void moveFrom(long position, String change, Object... values) {
        Object[] arguments = Stream.concat(Arrays.stream(values), Stream.of(model.name(), position))
                .toArray();
        if (jdbc.update("UPDATE projection SET " + change + " WHERE name = ? AND position = ?", arguments) == 0) {
            // The store has lost a batch, or another node has run one. Failing makes Axon read its token again.
            throw noLongerAt(position);
        }
    }

    private IllegalStateException noLongerAt(long position) {
        return new IllegalStateException("The read model " + model.name() + " is no longer at position " + position);
    }
}
