package dev.bursar.market.query;

import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.governance.api.ClockEvent.ClockReset;
import dev.bursar.market.api.Activity;
import dev.bursar.market.api.MarketBook;
import dev.bursar.market.api.MarketEvent;
import dev.bursar.market.api.MarketEvent.MarketCreated;
import dev.bursar.market.api.MarketId;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(MarketReadModel.NAME)
final class MarketProjection {
    private final Rows rows;
    private final MarketBook book;

    MarketProjection(Rows rows) {
        this.rows = rows;
        this.book = MarketRows.book(rows);
    }

    @EventHandler
    void on(MarketEvent event, Stamp stamp) {
        MarketId id = new MarketId(stamp.sourceId());
        book.on(event, id, stamp.time());
        if (event instanceof MarketCreated) {
            rows.put(new MarketRow(id, stamp.position(), 0, 0));
        }
        Activities.of(event, stamp).ifPresent(activity -> count(activity, rows.get(MarketRow.class, id)));
    }

    @EventHandler
    void on(ClockReset event, Stamp stamp) {
        rows.from(MarketStateRow.class)
                .all(MarketStateRow::id)
                .forEach(
                        row -> rows.put(new MarketStateRow(row.id(), row.state().afterClockReset(stamp.time()))));
    }

    private void count(Activity activity, MarketRow market) {
        UserRow user = UserRow.of(market.id(), activity.party(), rows);
        rows.append(new ActivityRow(market.id(), activity.position(), activity.party(), activity));
        rows.put(user.after(activity));
        rows.put(new MarketRow(
                market.id(),
                market.position(),
                market.users() + (user.transactions() == 0 ? 1 : 0),
                market.transactions() + 1));
    }
}
