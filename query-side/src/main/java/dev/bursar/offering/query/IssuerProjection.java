package dev.bursar.offering.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Label;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.offering.api.ControlEvent.IssuerTransferAccepted;
import dev.bursar.offering.api.OfferingRegistered;
import dev.bursar.party.api.PartyId;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** How many offerings each issuer has, in all and by namespace. A row stays when its count falls to 0. */
@Component
@ProcessingGroup(OfferingReadModel.NAME)
@Order(4)
@Selective
final class IssuerProjection {

    private final Rows rows;

    IssuerProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(OfferingRegistered event, Stamp stamp) {
        count(event.issuer(), event.namespace(), 1, stamp);
    }

    @EventHandler
    void on(IssuerTransferAccepted event, Stamp stamp) {
        count(event.oldIssuer(), event.namespace(), -1, stamp);
        count(event.newIssuer(), event.namespace(), 1, stamp);
    }

    private void count(PartyId issuer, Label namespace, int change, Stamp stamp) {
        IssuerRow all =
                requireNonNullElse(rows.find(IssuerRow.class, issuer), new IssuerRow(issuer, stamp.position(), 0));
        rows.put(new IssuerRow(issuer, all.position(), all.offeringCount() + change));
        NamespaceRow some = requireNonNullElse(
                rows.find(NamespaceRow.class, issuer, namespace),
                new NamespaceRow(issuer, namespace, stamp.position(), 0));
        rows.put(new NamespaceRow(issuer, namespace, some.position(), some.offeringCount() + change));
    }
}
