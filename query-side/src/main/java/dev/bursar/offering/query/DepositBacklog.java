package dev.bursar.offering.query;

import dev.bursar.core.query.table.Tables;
import dev.bursar.offering.api.OfferingEvent;
import dev.bursar.offering.api.PayoutEvent.DepositVoided;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.ReportEvent.RevenueReported;
import dev.bursar.offering.api.Terms;

/**
 * How far an offering's deposits have followed its reports. Each period is 0 while there is none.
 *
 * @param owed the highest period whose report gives the holders something
 * @param deposited the highest period that has a deposit
 */
record DepositBacklog(long owed, long deposited) {
    static final DepositBacklog NONE = new DepositBacklog(0, 0);

    /** Only taking something back costs a look at the other periods. */
    DepositBacklog after(OfferingEvent event, Terms terms, Tables tables) {
        if (event instanceof RevenueReported e) {
            if (terms.revenueShareBps().of(e.amount()).isPositive()) {
                return new DepositBacklog(Math.max(owed, e.periodId()), deposited);
            }
            return e.periodId() == owed ? new DepositBacklog(owedBefore(terms, tables), deposited) : this;
        }
        if (event instanceof RevenueDeposited e) {
            return new DepositBacklog(owed, Math.max(deposited, e.periodId()));
        }
        return event instanceof DepositVoided e && e.periodId() == deposited
                ? new DepositBacklog(owed, depositedBefore(terms, tables))
                : this;
    }

    boolean waits() {
        return owed > deposited;
    }

    private long owedBefore(Terms terms, Tables tables) {
        return tables.from(ReportRow.class)
                .where(ReportRow::offering)
                .is(terms.id())
                .where(ReportRow::periodId)
                .isBelow(owed)
                .descending()
                .all(ReportRow::periodId)
                .filter(report -> terms.revenueShareBps().of(report.amount()).isPositive())
                .mapToLong(ReportRow::periodId)
                .findFirst()
                .orElse(0);
    }

    private long depositedBefore(Terms terms, Tables tables) {
        return tables.from(PeriodRow.class)
                .where(PeriodRow::offering)
                .is(terms.id())
                .all(PeriodRow::ordinal)
                .mapToLong(period -> period.state().periodId())
                .filter(period -> period < deposited)
                .max()
                .orElse(0);
    }
}
