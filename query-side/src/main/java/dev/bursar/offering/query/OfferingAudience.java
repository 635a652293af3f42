package dev.bursar.offering.query;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.feed.query.Audience;
import dev.bursar.feed.query.Readership;
import dev.bursar.offering.api.PayoutEvent.DepositVoided;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.ShareEvent.ShareSet;
import org.springframework.stereotype.Component;

/** An offering's holders read its deposits, and the voids of them. */
@Component
@Selective
final class OfferingAudience implements Audience {
    @Override
    public void on(Event event, Stamp stamp, Readership readers) {
        if (event instanceof ShareSet share && share.weight() > 0) {
            readers.join(share.holder(), stamp.source());
        } else if (event instanceof RevenueDeposited || event instanceof DepositVoided) {
            readers.admitGroup(stamp.source());
        }
    }
}
