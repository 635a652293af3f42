package dev.bursar.invoice.command;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.invoice.api.PolicyEvent.InvoiceRevenueDistributed;
import dev.bursar.invoice.api.RepaymentEvent.TakesFees;
import dev.bursar.ledger.api.AssetId;
import org.springframework.stereotype.Component;

/** The fees taken in each asset since its last distribution. The money itself is in the treasury. */
@Component
@Selective
final class FeePools implements Indexer {
    private final Index<Amount> pools;
    private final InvoiceSummaries summaries;

    FeePools(Indexes indexes, InvoiceSummaries summaries) {
        this.pools = indexes.index("invoice-fees", Amount.class);
        this.summaries = summaries;
    }

    Amount of(AssetId asset) {
        return pools.get(Key.of(asset), Amount.ZERO);
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof TakesFees e) {
            pools.update(Key.of(summaries.of(stamp).asset()), Amount.ZERO, e.fees()::plus);
        } else if (event instanceof InvoiceRevenueDistributed e) {
            pools.remove(Key.of(e.asset()));
        }
    }
}
