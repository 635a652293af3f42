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
                        MarketPositionRow.class,
                        owner -> List.of(owner.market(), owner.party()),
                        MarketPositionRow::state,
                        (owner, state) -> MarketPositionRow.of(
                                tables.get(MarketRow.class, owner.market()), owner.party(), state)));
    }
}
