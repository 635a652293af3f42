package dev.bursar.market.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.market.api.Activity;
import dev.bursar.market.api.MarketEvent;
import dev.bursar.market.api.MarketEvent.DebtChange;
import dev.bursar.market.api.MarketEvent.MarketBorrowed;
import dev.bursar.market.api.MarketEvent.MarketFlashBorrowed;
import dev.bursar.market.api.MarketEvent.MarketLiquidated;
import dev.bursar.market.api.MarketEvent.MarketRepaid;
import dev.bursar.market.api.MarketEvent.MarketSupplied;
import dev.bursar.market.api.MarketEvent.MarketWithdrawn;
import dev.bursar.market.api.MarketEvent.SupplyChange;
import dev.bursar.party.api.PartyId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which of a market's events are a party's activity. */
final class Activities {
    private Activities() {}

    private record Subject(PartyId party, AssetId asset, Amount amount) {
        static Subject of(SupplyChange change) {
            return new Subject(change.party(), change.asset(), change.amount());
        }

        static Subject of(DebtChange change) {
            return new Subject(change.party(), change.asset(), change.amount());
        }
    }

    static Optional<Activity> of(MarketEvent event, Stamp stamp) {
        return Optional.ofNullable(subjectOf(event))
                .map(subject -> new Activity(
                        stamp.position(),
                        stamp.time(),
                        EventCatalog.typeOf(event.getClass()).value(),
                        subject.party(),
                        subject.asset(),
                        subject.amount()));
    }

    private static @Nullable Subject subjectOf(MarketEvent event) {
        if (event instanceof MarketSupplied e) {
            return Subject.of(e.change());
        }
        if (event instanceof MarketWithdrawn e) {
            return Subject.of(e.change());
        }
        if (event instanceof MarketBorrowed e) {
            return Subject.of(e.change());
        }
        if (event instanceof MarketRepaid e) {
            return Subject.of(e.change());
        }
        if (event instanceof MarketFlashBorrowed e) {
            return new Subject(e.loan().party(), e.loan().asset(), e.loan().amount());
        }
        return event instanceof MarketLiquidated e
                ? new Subject(
                        e.liquidation().borrower(),
                        e.liquidation().debtAsset(),
                        e.liquidation().repaid())
                : null;
    }
}
