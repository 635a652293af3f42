package dev.bursar.server.audit;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Stamp;
import java.util.List;

/** Follows one product's events, and says what its contracts should hold. It never looks at a posting. */
interface Invariant {
    void on(Event event, Stamp stamp);

    static List<Invariant> all(Scratch scratch, Liabilities liabilities) {
        return List.of(
                new OfferingInvariant(scratch, liabilities),
                new VestingInvariant(scratch, liabilities),
                new TimelockInvariant(scratch, liabilities),
                new InvoiceInvariant(scratch, liabilities),
                new LoanPoolInvariant(scratch, liabilities),
                new MarketInvariant(scratch, liabilities),
                new RevenuePoolInvariant(scratch, liabilities));
    }
}
