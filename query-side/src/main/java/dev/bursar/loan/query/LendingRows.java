package dev.bursar.loan.query;

import dev.bursar.core.query.table.Tables;
import dev.bursar.loan.api.LendingBook;
import java.util.List;

/** The tables behind the {@link LendingBook}. */
final class LendingRows {

    private LendingRows() {}

    static LendingBook book(Tables tables) {
        return new LendingBook(
                tables.keyed(PoolStateRow.class, List::of, PoolStateRow::state, PoolStateRow::new),
                tables.keyed(
                        PoolPositionRow.class,
                        holder -> List.of(holder.party(), holder.pool()),
                        PoolPositionRow::state,
                        (holder, state) ->
                                PoolPositionRow.of(tables.get(PoolRow.class, holder.pool()), holder.party(), state)),
                tables.keyed(ReputationRow.class, List::of, ReputationRow::state, ReputationRow::new));
    }
}
