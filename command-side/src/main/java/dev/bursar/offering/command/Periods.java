package dev.bursar.offering.command;

import dev.bursar.core.api.Amount;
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
import dev.bursar.governance.command.InstallationIndex;
import dev.bursar.offering.api.Holding;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.PayoutCommand.DepositRevenue;
import dev.bursar.offering.api.PayoutEvent.DepositVoided;
import dev.bursar.offering.api.PayoutEvent.RevenueClaimed;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.Period;
import dev.bursar.offering.api.Settlement;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The deposited periods, by their place in deposit order. */
@Component
@Selective
final class Periods implements Indexer, LookAhead {
    /** A pending period, and how it would be settled now. */
    record Due(Period period, Settlement settlement) {
        Amount surplus() {
            return period.pot().reserved().minus(settlement.payout()).minus(settlement.reserved());
        }
    }

    private record Deposit(long position, Period period) {}

    private final InstallationIndex installation;
    private final DepositOrder order;
    private final Index<Deposit> byOrdinal;
    private final Index<Boolean> usedIds;

    Periods(Indexes indexes, InstallationIndex installation, DepositOrder order) {
        this.order = order;
        this.installation = installation;
        byOrdinal = indexes.index("period", Deposit.class);
        usedIds = indexes.uncachedIndex("period-id", Boolean.class);
    }

    boolean isDeposited(OfferingId offering, long periodId) {
        return usedIds.has(Key.of(offering, periodId));
    }

    Period at(OfferingId offering, long ordinal) {
        Deposit deposit = byOrdinal.get(Key.of(offering, ordinal));
        return deposit.period().asMade(deposit.position(), installation.clockResets());
    }

    /** The first periods of these spans. */
    List<Due> due(OfferingId offering, Stream<Holding.Span> spans, long limit) {
        List<Due> due = new ArrayList<>();
        for (Iterator<Holding.Span> each = spans.iterator(); due.size() < limit && each.hasNext(); ) {
            Holding.Span span = each.next();
            LongStream.rangeClosed(span.first(), span.last())
                    .limit(limit - due.size())
                    .forEach(ordinal -> byOrdinal.expect(Key.of(offering, ordinal)));
            long ordinal = span.first();
            while (ordinal <= span.last() && due.size() < limit) {
                if (byOrdinal.has(Key.of(offering, ordinal))) {
                    Period period = at(offering, ordinal);
                    due.add(new Due(period, period.settle(span.weight())));
                    ordinal++;
                } else {
                    ordinal = order.firstFrom(offering, ordinal + 1)
                            .map(DepositOrder.Place::ordinal)
                            .orElse(Long.MAX_VALUE);
                }
            }
        }
        return due;
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof DepositRevenue c) {
            usedIds.expect(Key.of(c.id(), c.periodId()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof RevenueDeposited e) {
            byOrdinal.put(
                    Key.of(stamp.sourceId(), e.ordinal()), new Deposit(stamp.position(), Period.of(e, stamp.time())));
            usedIds.put(Key.of(stamp.sourceId(), e.periodId()), true);
        } else if (event instanceof DepositVoided e) {
            byOrdinal.remove(Key.of(stamp.sourceId(), e.ordinal()));
            usedIds.remove(Key.of(stamp.sourceId(), e.periodId()));
        } else if (event instanceof RevenueClaimed e) {
            e.settlements()
                    .forEach(settled -> byOrdinal.update(
                            Key.of(stamp.sourceId(), settled.ordinal()),
                            deposit -> new Deposit(
                                    deposit.position(), deposit.period().after(settled))));
        }
    }
}
