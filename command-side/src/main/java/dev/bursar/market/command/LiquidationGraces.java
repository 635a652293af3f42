package dev.bursar.market.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.market.api.MarketError.OperationPaused;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.market.api.MarketEvent.MarketPauseSet;
import dev.bursar.market.api.MarketId;
import dev.bursar.market.api.MarketOperation;
import java.time.Instant;
import org.springframework.stereotype.Component;

/** The time that borrowers were given to repay first, when each market's repayments last resumed. */
@Component
@Selective
final class LiquidationGraces implements Indexer {
    private record Grace(Instant from, Instant until) {}

    private final Index<Grace> graces;

    LiquidationGraces(Indexes indexes) {
        graces = indexes.index("liquidation-grace", Grace.class);
    }

    void requireOver(MarketId market, Instant now) {
        Grace grace = graces.find(Key.of(market));
        // One that was given on a clock since reset lies in the future, and no longer counts.
        if (grace != null && !now.isBefore(grace.from())) {
            require(
                    !now.isBefore(grace.until()),
                    OperationPaused,
                    "Borrowers in %s have until %s to repay before anyone is liquidated.",
                    market,
                    grace.until());
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof MarketPauseSet e && e.operation() == MarketOperation.Repay && !e.paused()) {
            graces.put(
                    Key.of(stamp.sourceId()),
                    new Grace(stamp.time(), stamp.time().plusSeconds(requireNonNullElse(e.graceSeconds(), 0L))));
        }
    }
}
