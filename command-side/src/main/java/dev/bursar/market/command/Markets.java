package dev.bursar.market.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.market.api.MarketError.InsufficientCollateralRatio;
import static dev.bursar.market.api.MarketError.OperationPaused;

import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Stamp;
import dev.bursar.governance.api.ClockEvent.ClockReset;
import dev.bursar.market.api.Health;
import dev.bursar.market.api.MarketBook;
import dev.bursar.market.api.MarketCommand;
import dev.bursar.market.api.MarketEvent;
import dev.bursar.market.api.MarketId;
import dev.bursar.market.api.MarketOperation;
import dev.bursar.market.api.MarketPosition;
import dev.bursar.market.api.MarketState;
import dev.bursar.party.api.PartyId;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * The markets and their positions. A command is judged on its market as if interest had been counted up to now, and
 * that accrual is stored only along with an event of the command's own.
 */
@Component
final class Markets implements Indexer, LookAhead {
    private final Index<MarketState> states;
    private final MarketBook book;
    private final Journal journal;

    Markets(Indexes indexes, Journal journal) {
        this.states = indexes.index("market", MarketState.class);
        this.book = new MarketBook(
                states.keyedBy(Key::of),
                indexes.index("market-position", MarketPosition.class)
                        .keyedBy(owner -> Key.of(owner.market(), owner.party())));
        this.journal = journal;
    }

    MarketState stored(MarketId id) {
        return book.market(id);
    }

    Stream<MarketState> all() {
        return states.scan(Key.NONE);
    }

    MarketState accrued(MarketId id) {
        return stored(id).accruedTo(journal.now());
    }

    MarketState openFor(MarketOperation operation, MarketId id) {
        require(!stored(id).paused().contains(operation), OperationPaused, "%s is paused in %s.", operation, id);
        return accrued(id);
    }

    MarketPosition position(MarketId id, PartyId party) {
        return book.position(id, party);
    }

    /** The party must have no debt after the event, or enough collateral for it. */
    void requireSafeAfter(MarketEvent event, MarketState market, PartyId party) {
        MarketBook draft = book.draft();
        draft.markets().put(market.id(), market);
        draft.on(event, market.id(), journal.now());
        MarketPosition position = draft.position(market.id(), party);
        if (position.hasDebt()) {
            Health health = Health.ofDebtor(position, draft.market(market.id()), journal.now());
            Bps least = market.settings().minCollateralRatioBps();
            require(
                    !health.isBelow(least),
                    InsufficientCollateralRatio,
                    "This would leave %s a collateral ratio of %s bps, and it needs %s.",
                    party,
                    health.ratioBps().orElseThrow(),
                    least);
        }
    }

    /** Stores the interest that has run up, and then the event. */
    void record(MarketId id, MarketEvent event) {
        stored(id).accruals(journal.now()).forEach(accrual -> journal.record(id, accrual));
        journal.record(id, event);
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof MarketCommand market) {
            book.markets().expect(market.id());
            book.positions().expect(new MarketPosition.Owner(market.id(), caller.party()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof MarketEvent e) {
            book.on(e, new MarketId(stamp.sourceId()), stamp.time());
        } else if (event instanceof ClockReset) {
            all().forEach(market -> book.markets().put(market.id(), market.afterClockReset(stamp.time())));
        }
    }
}
