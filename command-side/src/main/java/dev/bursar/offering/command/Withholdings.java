package dev.bursar.offering.command;

import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.PayoutCommand.ClaimRevenue;
import dev.bursar.offering.api.PayoutCommand.PayOut;
import dev.bursar.offering.api.PayoutCommand.SetWithholding;
import dev.bursar.offering.api.PayoutEvent.WithholdingSet;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What is withheld from each offering's claims, and for whom. */
@Component
@Selective
final class Withholdings implements Indexer, LookAhead {
    record Rate(Bps bps, PartyId to) {}

    private final Index<Rate> rates;

    /** Absent until an offering's first rate, so that until then no claim looks for one. */
    private final Index<Boolean> anyEver;

    Withholdings(Indexes indexes) {
        rates = indexes.index("withholding", Rate.class);
        anyEver = indexes.index("withholding-ever", Boolean.class);
    }

    /** The holder's own rate, or with no holder the default. */
    @Nullable
    Rate setFor(OfferingId offering, @Nullable PartyId holder) {
        return rates.find(key(offering, holder));
    }

    @Nullable
    Rate inForce(OfferingId offering, PartyId holder) {
        if (!anyEver.has(Key.of(offering))) {
            return null;
        }
        Rate own = setFor(offering, holder);
        return own != null ? own : setFor(offering, null);
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof ClaimRevenue c) {
            expect(c.id(), caller.party());
        } else if (command instanceof PayOut c) {
            expect(c.id(), c.holder());
        } else if (command instanceof SetWithholding c) {
            rates.expect(key(c.id(), c.holder()));
        }
    }

    private void expect(OfferingId offering, PartyId holder) {
        if (anyEver.has(Key.of(offering))) {
            rates.expect(key(offering, holder));
            rates.expect(key(offering, null));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof WithholdingSet e) {
            OfferingId offering = new OfferingId(stamp.sourceId());
            rates.put(key(offering, e.holder()), new Rate(e.rateBps(), e.to()));
            anyEver.put(Key.of(offering), true);
        }
    }

    private static Key key(OfferingId offering, @Nullable PartyId holder) {
        return holder == null ? Key.of(offering) : Key.of(offering, holder);
    }
}
