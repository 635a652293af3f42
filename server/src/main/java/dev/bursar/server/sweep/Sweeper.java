package dev.bursar.server.sweep;

import static dev.bursar.core.api.Who.AUDITOR;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Dispatcher;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryRequest;
import dev.bursar.governance.command.Access;
import dev.bursar.invoice.api.InvoiceResult.OverdueScan;
import dev.bursar.invoice.api.PolicyCommand.ScanOverdueInvoices;
import dev.bursar.operations.query.DueWork;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.store.Books;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Scans for overdue invoices, expires bids and loans, and defaults loans, as the party {@code system}. */
public final class Sweeper {
    private static final Logger LOG = LoggerFactory.getLogger(Sweeper.class);
    private static final int PER_STEP = 100;

    /** Bounds a sweep. What is left waits for the next. */
    private static final int MOST_STEPS = 100;

    private final Books books;

    public Sweeper(Books books) {
        this.books = books;
    }

    public void sweep() {
        if (books.commands()
                .asWriter(state -> state.get(Access.class).installation().paused())) {
            return;
        }
        repeatWhile(this::scanInvoices);
        repeatWhile(this::runDueCommands);
    }

    private boolean scanInvoices() {
        return run(new ScanOverdueInvoices(PER_STEP, null)).orElse(null) instanceof OverdueScan scan && scan.more();
    }

    private boolean runDueCommands() {
        Reader system = new Reader(
                PartyId.SYSTEM,
                Set.of(AUDITOR),
                books.commands().asWriter(state -> state.journal().now()));
        DueWork.Due due = (DueWork.Due) books.queries()
                .ask(QueryRequest.of(new DueWork.FindDueWork(PER_STEP)), system)
                .body();
        return due.commands().stream()
                        .map(this::run)
                        .filter(Optional::isPresent)
                        .toList()
                        .size()
                > 0;
    }

    /** Empty if it is refused: somebody got there first, or the installation is frozen. */
    private Optional<Object> run(Command command) {
        try {
            return Optional.of(books.commands()
                    .asWriter(state -> requireNonNullElse(
                            state.get(Dispatcher.class)
                                    .run(
                                            command,
                                            state.journal().caller(),
                                            state.journal().now()),
                            command)));
        } catch (Refusal refusal) {
            LOG.debug("A sweep's {} was refused: {}", command.getClass().getSimpleName(), refusal.detail());
            return Optional.empty();
        }
    }

    private static void repeatWhile(BooleanSupplier step) {
        int steps = 0;
        while (steps < MOST_STEPS && step.getAsBoolean()) {
            steps++;
        }
    }
}
