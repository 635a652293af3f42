package dev.bursar.position.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Select;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of a contract that can be late. Its table needs an index on its asset and {@code lateAfter}. */
public interface Receivable {

    /** The {@code lateAfter} of a contract on which nothing is due, so that one comparison tells what is overdue. */
    Instant NEVER = Instant.ofEpochSecond(Instant.MAX.getEpochSecond());

    /** The oldest unpaid due time, or {@link #NEVER}. */
    Instant lateAfter();

    Amount outstanding();

    default boolean isOverdueAt(Instant now) {
        return now.isAfter(lateAfter());
    }

    /** Keeps the rows that are overdue, or those that are not, or all if neither is asked for. */
    static <R extends Receivable> Select<R> overdueIfGiven(Select<R> rows, @Nullable Boolean overdue, Instant now) {
        if (overdue == null) {
            return rows;
        }
        return overdue
                ? rows.where(Receivable::lateAfter).isBelow(now)
                : rows.where(Receivable::lateAfter).isAtLeast(now);
    }
}
