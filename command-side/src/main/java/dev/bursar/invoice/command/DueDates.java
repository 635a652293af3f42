package dev.bursar.invoice.command;

import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.invoice.api.InvoiceStatus;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Funded invoices by due date, in two queues: those that no dispute keeps from a default, and those never flagged. One
 * that is disputed and flagged is in neither, so it costs a scan nothing.
 */
@Component
final class DueDates implements InvoiceSummaries.Listener {
    private final Index<InvoiceSummary> undisputed;
    private final Index<InvoiceSummary> unflagged;

    DueDates(Indexes indexes) {
        undisputed = indexes.uncachedIndex("due-undisputed", InvoiceSummary.class);
        unflagged = indexes.uncachedIndex("due-unflagged", InvoiceSummary.class);
    }

    Stream<InvoiceSummary> undisputedDueBefore(Instant time) {
        return dueBefore(time, undisputed);
    }

    Stream<InvoiceSummary> unflaggedDueBefore(Instant time) {
        return dueBefore(time, unflagged);
    }

    @Override
    public void changed(@Nullable InvoiceStatus before, InvoiceSummary invoice) {
        boolean funded = invoice.status() == InvoiceStatus.Funded;
        if (funded || before == InvoiceStatus.Funded) {
            keepIf(funded && !invoice.disputed(), invoice, undisputed);
            keepIf(funded && !invoice.flagged(), invoice, unflagged);
        }
    }

    private static Stream<InvoiceSummary> dueBefore(Instant time, Index<InvoiceSummary> queue) {
        return queue.scan(Key.NONE).takeWhile(invoice -> invoice.dueDate().isBefore(time));
    }

    private static void keepIf(boolean belongs, InvoiceSummary invoice, Index<InvoiceSummary> queue) {
        Key key = Key.of(invoice.dueDate(), invoice.position());
        if (belongs) {
            queue.put(key, invoice);
        } else {
            queue.remove(key);
        }
    }
}
