package dev.bursar.offering.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.ShareEvent.ShareSet;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Dealings;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** A share is no money until a deposit has made it earn. */
@Component
@Selective
final class OfferingHolders extends Dealings<OfferingId> {
    private final Dues dues;

    OfferingHolders(Indexes indexes, Dues dues) {
        super(indexes, "offering-holder", OfferingId.class);
        this.dues = dues;
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof ShareSet e && e.previous() == 0) {
            OfferingId offering = new OfferingId(stamp.sourceId());
            begin(e.holder(), offering, offering);
        }
    }

    @Override
    protected Optional<String> openIn(OfferingId offering, PartyId holder) {
        return dues.pendingCount(offering, holder) > 0
                ? Optional.of("has revenue to claim from the offering " + offering.value())
                : Optional.empty();
    }
}
