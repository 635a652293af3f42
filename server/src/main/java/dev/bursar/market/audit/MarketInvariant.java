package dev.bursar.market.audit;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Stamp;
import dev.bursar.market.api.Listing;
import dev.bursar.market.api.MarketBook;
import dev.bursar.market.api.MarketEvent;
import dev.bursar.market.api.MarketId;
import dev.bursar.market.api.MarketPosition;
import dev.bursar.market.api.MarketState;
import dev.bursar.server.audit.Invariant;
import dev.bursar.server.audit.Liabilities;
import dev.bursar.server.audit.Scratch;
import java.util.List;
import org.springframework.stereotype.Component;

/** A market holds each asset's cash, and has no flash loan open. */
@Component
final class MarketInvariant implements Invariant {
    @Override
    public void on(Event event, Stamp stamp, Scratch scratch, Liabilities liabilities) {
        if (event instanceof MarketEvent e) {
            MarketBook book = new MarketBook(
                    scratch.keyed("markets", MarketState.class),
                    scratch.keyed("market positions", MarketPosition.class));
            MarketId id = new MarketId(stamp.sourceId());
            book.on(e, id, stamp.time());
            List<Listing> listings = book.market(id).assets();
            listings.forEach(listing ->
                    liabilities.set(id, listing.asset(), listing.funds().cash()));
            liabilities.rule(
                    id,
                    listings.stream()
                            .allMatch(listing -> listing.funds().flashed().isZero()),
                    "A flash loan is open.");
        }
    }
}
