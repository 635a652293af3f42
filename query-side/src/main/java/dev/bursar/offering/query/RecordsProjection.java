package dev.bursar.offering.query;

import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.offering.api.ControlEvent;
import dev.bursar.offering.api.ListEvent;
import dev.bursar.offering.api.ListEvent.Blacklisted;
import dev.bursar.offering.api.ListEvent.Unblacklisted;
import dev.bursar.offering.api.ListEvent.Unwhitelisted;
import dev.bursar.offering.api.ListEvent.Whitelisted;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingRegistered;
import dev.bursar.offering.api.PayoutEvent;
import dev.bursar.offering.api.ReportEvent;
import dev.bursar.offering.api.ReportEvent.RevenueReported;
import dev.bursar.offering.api.SettingsEvent;
import dev.bursar.offering.api.ShareEvent;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** What an offering keeps on record besides its money: reports, and the two lists. */
@Component
@ProcessingGroup(OfferingReadModel.NAME)
@Order(3)
@Ignores({
    OfferingRegistered.class,
    ControlEvent.class,
    PayoutEvent.class,
    SettingsEvent.class,
    ShareEvent.class,
    ReportEvent.AuditSummaryRepaired.class,
    ReportEvent.FirstReportRecorded.class,
    ReportEvent.ReportApproved.class,
    ReportEvent.ReportBelowThreshold.class,
    ReportEvent.ReportOverridden.class,
    ReportEvent.ReportRejected.class
})
final class RecordsProjection {
    private final Rows rows;

    RecordsProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(RevenueReported event, Stamp stamp) {
        rows.put(new ReportRow(new OfferingId(stamp.sourceId()), event.periodId(), event.amount()));
    }

    @EventHandler
    void on(ListEvent event, Stamp stamp) {
        OfferingId offering = new OfferingId(stamp.sourceId());
        boolean black = event instanceof Blacklisted || event instanceof Unblacklisted;
        if (event instanceof Blacklisted || event instanceof Whitelisted) {
            rows.put(new ListedRow(offering, black, event.investor(), stamp.position()));
        } else if (event instanceof Unblacklisted || event instanceof Unwhitelisted) {
            rows.remove(ListedRow.class, offering, black, event.investor());
        }
    }
}
