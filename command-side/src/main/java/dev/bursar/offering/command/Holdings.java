package dev.bursar.offering.command;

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
import dev.bursar.offering.api.Holding;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.PayoutCommand.ClaimRevenue;
import dev.bursar.offering.api.PayoutCommand.PayOut;
import dev.bursar.offering.api.PayoutEvent.RevenueClaimed;
import dev.bursar.offering.api.ShareCommand.SetHolderShare;
import dev.bursar.offering.api.ShareCommand.SetHolderShares;
import dev.bursar.offering.api.ShareEvent.ShareSet;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Each holder's weight, weight history and claim cursor. */
@Component
@Selective
final class Holdings implements Indexer, LookAhead {
    private final Index<Holding> holdings;
    private final Index<Holding.Span> spans;

    Holdings(Indexes indexes) {
        holdings = indexes.index("holding", Holding.class);
        spans = indexes.uncachedIndex("holding-span", Holding.Span.class);
    }

    Holding of(OfferingId offering, PartyId holder) {
        return holdings.get(Key.of(offering, holder), Holding.NONE);
    }

    Stream<Holding.Span> pending(OfferingId offering, PartyId holder, long lastOrdinal) {
        return of(offering, holder).pending(lastOrdinal, number -> spans.get(Key.of(offering, holder, number)));
    }

    /** The same, fetched in one query. */
    List<Holding.Span> allPending(OfferingId offering, PartyId holder, long lastOrdinal) {
        Holding holding = of(offering, holder);
        LongStream.range(holding.firstSpan(), holding.nextSpan())
                .forEach(number -> spans.expect(Key.of(offering, holder, number)));
        return pending(offering, holder, lastOrdinal).toList();
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof ClaimRevenue) {
            holdings.expect(Key.of(command.id(), caller.party()));
        } else if (command instanceof SetHolderShare c) {
            holdings.expect(Key.of(c.id(), c.holder()));
        } else if (command instanceof PayOut c) {
            holdings.expect(Key.of(c.id(), c.holder()));
        } else if (command instanceof SetHolderShares c) {
            c.shares().forEach(share -> holdings.expect(Key.of(c.id(), share.holder())));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof ShareSet e) {
            OfferingId offering = new OfferingId(stamp.sourceId());
            Holding before = of(offering, e.holder());
            before.closedBy(e).ifPresent(span -> spans.put(Key.of(offering, e.holder(), before.nextSpan()), span));
            holdings.put(Key.of(offering, e.holder()), before.after(e));
        } else if (event instanceof RevenueClaimed e) {
            OfferingId offering = new OfferingId(stamp.sourceId());
            Holding before = of(offering, e.holder());
            Holding after = before.after(e, number -> spans.get(Key.of(offering, e.holder(), number)));
            LongStream.range(before.firstSpan(), after.firstSpan())
                    .forEach(number -> spans.remove(Key.of(offering, e.holder(), number)));
            holdings.put(Key.of(offering, e.holder()), after);
        }
    }
}
