package dev.bursar.market.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.market.api.MarketEvent.MarketLiquidated;
import dev.bursar.market.api.MarketEvent.MarketSupplied;
import dev.bursar.market.api.MarketId;
import dev.bursar.market.api.MarketPosition;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Dealings;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A position begins with a supply, or with collateral won in a liquidation: nobody borrows without one. */
@Component
@Selective
@Order(3) // Ahead of the book, to tell a new position.
final class MarketParties extends Dealings<MarketId> {
    private final Markets markets;

    MarketParties(Indexes indexes, Markets markets) {
        super(indexes, "market-party", MarketId.class);
        this.markets = markets;
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof MarketSupplied e) {
            enter(e.change().party(), new MarketId(stamp.sourceId()));
        } else if (event instanceof MarketLiquidated e) {
            enter(e.liquidation().liquidator(), new MarketId(stamp.sourceId()));
        }
    }

    private void enter(PartyId party, MarketId market) {
        if (markets.position(market, party).stakes().isEmpty()) {
            begin(party, market, market);
        }
    }

    @Override
    protected Optional<String> openIn(MarketId market, PartyId party) {
        MarketPosition position = markets.position(market, party);
        if (position.hasDebt()) {
            return Optional.of("has a debt in the market " + market.value());
        }
        return position.hasBalance(markets.accrued(market))
                ? Optional.of("has a balance in the market " + market.value())
                : Optional.empty();
    }
}
