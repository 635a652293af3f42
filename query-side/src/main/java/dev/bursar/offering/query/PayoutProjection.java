package dev.bursar.offering.query;

import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.offering.api.ControlEvent;
import dev.bursar.offering.api.Holding;
import dev.bursar.offering.api.ListEvent;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingRegistered;
import dev.bursar.offering.api.PayoutEvent;
import dev.bursar.offering.api.PayoutEvent.DepositVoided;
import dev.bursar.offering.api.PayoutEvent.RevenueClaimed;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.PayoutEvent.SnapshotRecorded;
import dev.bursar.offering.api.Period;
import dev.bursar.offering.api.ReportEvent;
import dev.bursar.offering.api.SettingsEvent;
import dev.bursar.offering.api.Settlement;
import dev.bursar.offering.api.ShareEvent.ShareSet;
import java.util.stream.LongStream;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Holdings and periods. A deposit writes one row, however many hold the offering. */
@Component
@ProcessingGroup(OfferingReadModel.NAME)
@Order(2)
@Ignores({
    OfferingRegistered.class,
    ControlEvent.class,
    ListEvent.class,
    ReportEvent.class,
    SettingsEvent.class,
    PayoutEvent.SupplyCapReached.class,
    PayoutEvent.SurplusReclaimed.class,
    PayoutEvent.WithholdingSet.class
})
final class PayoutProjection {
    private final Rows rows;

    PayoutProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(ShareSet event, Stamp stamp) {
        OfferingRow offering = rows.get(OfferingRow.class, stamp.sourceId());
        // Before the first deposit there is no history to look up, which spares a query per holder of a new cap table.
        StakeRow stake = event.periodCount() == 0
                ? new StakeRow(offering.id(), event.holder(), offering.position(), false, true, false, Holding.NONE)
                : StakeRow.of(offering, event.holder(), rows);
        Holding before = stake.holding();
        before.closedBy(event)
                .ifPresent(span ->
                        rows.put(new SpanRow(stake.offering(), stake.party(), before.nextSpan(), span.last(), span)));
        rows.put(stake.with(before.after(event)));
    }

    @EventHandler
    void on(RevenueDeposited event, Stamp stamp) {
        rows.put(new PeriodRow(
                new OfferingId(stamp.sourceId()),
                event.ordinal(),
                stamp.position(),
                Period.of(event, stamp.time()),
                null));
    }

    @EventHandler
    void on(DepositVoided event, Stamp stamp) {
        rows.remove(PeriodRow.class, new OfferingId(stamp.sourceId()), event.ordinal());
    }

    @EventHandler
    void on(SnapshotRecorded event, Stamp stamp) {
        long latest = rows.get(OfferingRow.class, stamp.sourceId()).lastOrdinal();
        PeriodRow period = rows.get(PeriodRow.class, stamp.sourceId(), latest);
        rows.put(
                new PeriodRow(period.offering(), latest, period.position(), period.state(), event.snapshotReference()));
    }

    @EventHandler
    void on(RevenueClaimed event, Stamp stamp) {
        StakeRow stake = rows.get(StakeRow.class, stamp.sourceId(), event.holder());
        Holding after = stake.holding().after(event, stake.spans(rows));
        LongStream.range(stake.holding().firstSpan(), after.firstSpan())
                .forEach(number -> rows.remove(SpanRow.class, stake.offering(), stake.party(), number));
        rows.put(stake.with(after));
        rows.put(new PayoutRow(
                stake.offering(),
                stamp.position(),
                event.holder(),
                stamp.time(),
                event.payout(),
                event.withheldOrZero()));
        for (Settlement settled : event.settlements()) {
            PeriodRow period = rows.get(PeriodRow.class, stake.offering(), settled.ordinal());
            rows.put(new PeriodRow(
                    period.offering(),
                    period.ordinal(),
                    period.position(),
                    period.state().after(settled),
                    period.snapshotReference()));
        }
    }
}
