package dev.bursar.offering.query;

import dev.bursar.core.api.SystemId;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.offering.api.AuditSummary;
import dev.bursar.offering.api.Control;
import dev.bursar.offering.api.ControlEvent;
import dev.bursar.offering.api.ListEvent;
import dev.bursar.offering.api.OfferingEvent;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingRegistered;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.offering.api.PayoutEvent;
import dev.bursar.offering.api.ReportEvent;
import dev.bursar.offering.api.SettingsEvent;
import dev.bursar.offering.api.TestnetModeSet;
import java.util.Objects;
import java.util.stream.Stream;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(OfferingReadModel.NAME)
@Order(1)
@Ignores({
    ListEvent.class,
    PayoutEvent.SupplyCapReached.class,
    PayoutEvent.WithholdingSet.class,
    SettingsEvent.ConcentrationWarned.class,
    ReportEvent.ReportApproved.class,
    ReportEvent.ReportBelowThreshold.class,
    ReportEvent.ReportRejected.class
})
final class OfferingProjection {
    private final Rows rows;

    OfferingProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(OfferingRegistered event, Stamp stamp) {
        OfferingRow offering = OfferingRow.of(
                stamp.position(),
                0,
                DepositBacklog.NONE,
                OfferingState.of(new OfferingId(stamp.sourceId()), event),
                AuditSummary.NONE);
        rows.put(offering);
        rows.put(StakeRow.of(offering, event.issuer(), rows));
    }

    @EventHandler
    void on(OfferingEvent event, Stamp stamp) {
        OfferingRow offering = rows.get(OfferingRow.class, stamp.sourceId()).after(event, rows);
        rows.put(offering);
        if (event instanceof ControlEvent) {
            Control control = offering.state().control();
            Stream.of(control.delegate(), control.pendingIssuer())
                    .filter(Objects::nonNull)
                    .forEach(party -> rows.put(StakeRow.of(offering, party, rows)));
        }
    }

    @EventHandler
    void on(TestnetModeSet event) {
        rows.put(new TestnetRow(SystemId.INSTANCE, event.enabled()));
    }
}
