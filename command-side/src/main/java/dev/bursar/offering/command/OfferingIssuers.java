package dev.bursar.offering.command;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.command.AccountDealings;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.offering.api.ControlEvent.IssuerTransferAccepted;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingRegistered;
import dev.bursar.offering.api.Terms;
import org.springframework.stereotype.Component;

/** All that an offering holds is its issuer's to reclaim, or to pay out. */
@Component
@Selective
final class OfferingIssuers extends AccountDealings {
    private final Registry registry;

    OfferingIssuers(Indexes indexes, Ledger ledger, Registry registry) {
        super(indexes, "offering-issuer", ledger);
        this.registry = registry;
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof OfferingRegistered e) {
            begin(e.issuer(), "the issuer", new OfferingId(stamp.sourceId()), e.payoutAsset());
        } else if (event instanceof IssuerTransferAccepted e) {
            Terms terms = requireNonNull(registry.find(e.newIssuer(), e.namespace(), e.token()));
            end(e.oldIssuer(), terms.id().account());
            begin(e.newIssuer(), "the issuer", terms.id(), terms.payoutAsset());
        }
    }
}
