package dev.bursar.loan.query;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.feed.query.Audience;
import dev.bursar.feed.query.Readership;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.LoanEvent.VouchCreated;
import dev.bursar.loan.api.LoanEvent.VouchResolved;
import org.springframework.stereotype.Component;

/** A loan's vouchers read its events, but not each other's vouches. One who withdraws is no voucher. */
@Component
@Selective
final class LoanAudience implements Audience {
    @Override
    public void on(Event event, Stamp stamp, Readership readers) {
        if (event instanceof VouchCreated vouch) {
            readers.join(vouch.voucher(), stamp.source());
        } else if (event instanceof VouchResolved resolved) {
            if (resolved.withdrawn()) {
                readers.leave(resolved.voucher(), stamp.source());
            }
        } else if (event instanceof LoanEvent) {
            readers.admitGroup(stamp.source());
        }
    }
}
