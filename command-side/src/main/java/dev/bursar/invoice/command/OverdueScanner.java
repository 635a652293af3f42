package dev.bursar.invoice.command;

import dev.bursar.core.command.Dispatcher;
import dev.bursar.core.command.Journal;
import dev.bursar.core.log.Caller;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceResult.OverdueScan;
import dev.bursar.invoice.api.PolicyCommand.ScanOverdueInvoices;
import dev.bursar.invoice.api.RepaymentCommand.MarkInvoiceDefaulted;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceOverdueFlagged;
import dev.bursar.ledger.command.Ledger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** Defaults the overdue invoices that it can, and flags the others once. Its cost is set by its limit. */
@Component
final class OverdueScanner {
    private static final int LARGEST_LIMIT = 100;

    private final Journal journal;
    private final Policy policy;
    private final DueDates dueDates;
    private final Ledger ledger;

    OverdueScanner(Journal journal, Policy policy, DueDates dueDates, Ledger ledger) {
        this.journal = journal;
        this.policy = policy;
        this.dueDates = dueDates;
        this.ledger = ledger;
    }

    @CommandHandler
    OverdueScan handle(ScanOverdueInvoices command, Caller caller, Dispatcher dispatcher, Instant now) {
        long graceSeconds = policy.settings().grace(command.gracePeriodSeconds());
        int limit = (int) Math.max(1, Math.min(LARGEST_LIMIT, command.limit()));

        List<InvoiceSummary> defaultable = dueDates.undisputedDueBefore(now.minusSeconds(graceSeconds))
                .filter(invoice -> ledger.shortfall(invoice.id().account(), invoice.asset())
                        .isZero())
                .limit(limit + 1L)
                .toList();
        List<InvoiceSummary> candidates = Stream.concat(
                        defaultable.stream(), dueDates.unflaggedDueBefore(now).limit(limit + 1L))
                .distinct()
                .sorted(Comparator.comparing(InvoiceSummary::dueDate).thenComparingLong(InvoiceSummary::position))
                .toList();

        List<InvoiceId> defaulted = new ArrayList<>();
        List<InvoiceId> flagged = new ArrayList<>();
        for (InvoiceSummary invoice : candidates.subList(0, Math.min(limit, candidates.size()))) {
            if (defaultable.contains(invoice)) {
                dispatcher.run(new MarkInvoiceDefaulted(invoice.id(), graceSeconds), caller, now);
                defaulted.add(invoice.id());
            } else {
                // The aggregate keeps nothing of a flag, so it need not be loaded for one.
                journal.record(
                        invoice.id(),
                        new InvoiceOverdueFlagged(invoice.business(), invoice.funder(), invoice.dueDate()));
                flagged.add(invoice.id());
            }
        }
        return new OverdueScan(defaulted, flagged, candidates.size() > limit);
    }
}
