package dev.bursar.market.query;

import dev.bursar.core.query.table.Tables;
import dev.bursar.market.api.MarketBook;
import java.util.List;

final class MarketRows {

    private MarketRows() {}

    static MarketBook book(Tables tables) {
        return new MarketBook(
                tables.keyed(MarketStateRow.class, List::of, MarketStateRow::state, MarketStateRow::new),
                tables.keyed(
                        PositionRow.class,
                        owner -> List.of(owner.market(), owner.party()),
                        PositionRow::state,
                        (owner, state) -> new PositionRow(owner.market(), owner.party(), state.hasDebt(), state)));
    }
}
