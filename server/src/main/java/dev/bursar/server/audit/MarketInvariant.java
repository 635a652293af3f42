package dev.bursar.server.audit;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Stamp;
import dev.bursar.market.api.Listing;
import dev.bursar.market.api.MarketBook;
import dev.bursar.market.api.MarketEvent;
import dev.bursar.market.api.MarketId;
import dev.bursar.market.api.MarketPosition;
import dev.bursar.market.api.MarketState;
import java.util.List;

/** A market holds each asset's cash, and has no flash loan open. */
final class MarketInvariant implements Invariant {
    private final MarketBook book;
    private final Liabilities liabilities;

    MarketInvariant(Scratch scratch, Liabilities liabilities) {
        this.book = new MarketBook(
                scratch.keyed("markets", MarketState.class), scratch.keyed("market positions", MarketPosition.class));
        this.liabilities = liabilities;
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof MarketEvent e) {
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
