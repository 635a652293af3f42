package dev.bursar.invoice.query;

import dev.bursar.core.api.Command;
import dev.bursar.core.query.Views;
import dev.bursar.invoice.api.BidCommand.ExpireBids;
import dev.bursar.invoice.api.BidStatus;
import dev.bursar.invoice.api.InvoiceResult.OverdueScan;
import dev.bursar.invoice.api.PolicyCommand.ScanOverdueInvoices;
import dev.bursar.operations.query.DueWork;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Expires bids, and scans for overdue invoices. */
@Component
final class InvoiceDueWork implements DueWork {
    @Override
    public Stream<Command> due(Instant now, int limit, Views views) {
        return views
                .from(BidRow.class)
                .where(BidRow::recorded)
                .is(BidStatus.Placed)
                .where(BidRow::expiresAt)
                .isBelow(now)
                .first(BidRow::expiresAt, limit)
                .stream()
                .map(BidRow::invoice)
                .distinct()
                .map(ExpireBids::new);
    }

    @Override
    public List<Scan> scans(int limit) {
        return List.of(new Scan(new ScanOverdueInvoices(limit, null), result -> ((OverdueScan) result).more()));
    }
}
