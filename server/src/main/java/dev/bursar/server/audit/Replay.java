package dev.bursar.server.audit;

import static dev.bursar.server.audit.Verdict.Check.contracts;

import dev.bursar.core.log.LoggedEvent;
import dev.bursar.ledger.api.ChangesShortfall;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.server.audit.Sheet.Cell;
import java.util.List;
import org.h2.mvstore.MVStoreException;

/** The books made anew from the log: balances from the postings, and contracts from everything but the postings. */
final class Replay {
    private final Sheet balances;
    private final Liabilities liabilities;
    private final List<Invariant> invariants;
    private final AuditFindings findings;

    Replay(Scratch scratch, AuditFindings findings) {
        this.balances = new Sheet(scratch, "replayed");
        this.liabilities = new Liabilities(scratch);
        this.invariants = Invariant.all(scratch, liabilities);
        this.findings = findings;
    }

    Sheet balances() {
        return balances;
    }

    void apply(long position, LoggedEvent event) {
        try {
            if (event.data() instanceof MovesMoney e) {
                e.postings().forEach(this::post);
            }
            if (event.data() instanceof ChangesShortfall e) {
                liabilities.on(e);
            }
            invariants.forEach(invariant -> invariant.on(event.data(), event.stamp()));
        } catch (MVStoreException scratchFailed) {
            throw scratchFailed;
        } catch (RuntimeException senseless) {
            findings.at(contracts, position, "The event is incomplete, or does not follow from those before it.");
        }
    }

    void checkContracts() {
        liabilities.compareWith(balances, findings);
    }

    private void post(Posting posting) {
        balances.add(Cell.of(posting.from(), posting.asset()), posting.amount().negate());
        balances.add(Cell.of(posting.to(), posting.asset()), posting.amount());
    }
}
