package dev.bursar.governance.query;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.feed.query.Audience;
import dev.bursar.feed.query.Readership;
import dev.bursar.governance.api.GivesPower;
import dev.bursar.governance.api.MultisigEvent;
import dev.bursar.governance.api.MultisigEvent.OwnerRemoved;
import dev.bursar.governance.api.MultisigEvent.OwnerRotated;
import dev.bursar.governance.api.ProposalEvent;
import org.springframework.stereotype.Component;

/** The multisig's owners read the events of its proposals. */
@Component
@Selective
final class MultisigAudience implements Audience {
    private static final String OWNERS = "multisig";

    @Override
    public void on(Event event, Stamp stamp, Readership readers) {
        if (event instanceof MultisigEvent && event instanceof GivesPower seats) {
            seats.empowered().forEach(owner -> readers.join(owner, OWNERS));
        }
        if (event instanceof ProposalEvent) {
            readers.admitGroup(OWNERS);
        } else if (event instanceof OwnerRemoved e) {
            readers.leave(e.owner(), OWNERS);
        } else if (event instanceof OwnerRotated e) {
            readers.leave(e.oldOwner(), OWNERS);
        }
    }
}
