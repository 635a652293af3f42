package dev.bursar.server.sweep;

import static dev.bursar.core.api.Who.AUDITOR;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Dispatcher;
import dev.bursar.core.command.Journal;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryRequest;
import dev.bursar.governance.command.Access;
import dev.bursar.governance.command.BusinessClock;
import dev.bursar.operations.query.DueQueries;
import dev.bursar.operations.query.DueWork;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.books.Books;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Sends the commands that time has made due, as the party {@code system}. */
@Component
public final class Sweeper {
    private static final Logger LOG = LoggerFactory.getLogger(Sweeper.class);
    private static final int PER_STEP = 100;

    /** Bounds a sweep. What is left waits for the next. */
    private static final int MOST_STEPS = 100;

    private final Books books;
    private final List<DueWork> products;
    private final Access access;
    private final BusinessClock clock;
    private final Journal journal;
    private final Dispatcher dispatcher;

    Sweeper(
            Books books,
            List<DueWork> products,
            Access access,
            BusinessClock clock,
            Journal journal,
            Dispatcher dispatcher) {
        this.books = books;
        this.products = products;
        this.access = access;
        this.clock = clock;
        this.journal = journal;
        this.dispatcher = dispatcher;
    }

    public void sweep() {
        if (books.commands()
                .asWriter(() -> access.installation().paused() || clock.fault().isPresent())) {
            return;
        }
        products.stream()
                .flatMap(product -> product.scans(PER_STEP).stream())
                .forEach(scan -> repeatWhile(
                        () -> run(scan.command()).filter(scan.leavesMore()).isPresent()));
        repeatWhile(this::runDueCommands);
    }

    private boolean runDueCommands() {
        Reader system =
                new Reader(PartyId.SYSTEM, Set.of(AUDITOR), books.commands().asWriter(journal::now));
        DueQueries.Due due = (DueQueries.Due) books.queries()
                .ask(QueryRequest.of(new DueQueries.FindDueWork(PER_STEP)), system)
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
                    .asWriter(() ->
                            requireNonNullElse(dispatcher.run(command, journal.caller(), journal.now()), command)));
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
