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
import dev.bursar.offering.api.AuditSummary;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.ReportCommand.ReportRevenue;
import dev.bursar.offering.api.ReportEvent.RevenueReported;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Each period's current report. */
@Component
@Selective
final class ReportedRevenue implements Indexer, LookAhead {
    private final Index<Amount> reports;
    private final Index<AuditSummary> sums;

    ReportedRevenue(Indexes indexes) {
        reports = indexes.uncachedIndex("report", Amount.class);
        sums = indexes.index("report-sum", AuditSummary.class);
    }

    /** The sum of these rows, apart from the aggregate's own. It is kept as they change, so no repair holds up the writer. */
    AuditSummary summary(OfferingId offering) {
        return sums.get(Key.of(offering), AuditSummary.NONE);
    }

    @Nullable
    Amount of(OfferingId offering, long periodId) {
        return reports.find(Key.of(offering, periodId));
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof ReportRevenue c) {
            reports.expect(Key.of(c.id(), c.periodId()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof RevenueReported e) {
            Key period = Key.of(stamp.sourceId(), e.periodId());
            Amount rise = e.amount().minus(reports.get(period, Amount.ZERO));
            int added = reports.has(period) ? 0 : 1;
            sums.update(
                    Key.of(stamp.sourceId()),
                    AuditSummary.NONE,
                    sum -> new AuditSummary(sum.totalRevenue().plus(rise), sum.reportCount() + added));
            reports.put(period, e.amount());
        }
    }
}
