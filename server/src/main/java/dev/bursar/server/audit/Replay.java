package dev.bursar.server.audit;

import static dev.bursar.server.audit.Verdict.Check.contracts;

import dev.bursar.core.catalog.ContractAccounts;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ChangesShortfall;
import dev.bursar.ledger.api.ContractId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.server.audit.Sheet.Cell;
import java.util.List;
import org.h2.mvstore.MVStoreException;

/** The books made anew from the log: balances from the postings, and contracts from everything but the postings. */
final class Replay {
    private final ContractAccounts accounts;
    private final Scratch scratch;
    private final Sheet balances;
    private final Liabilities liabilities;
    private final CorrectionCheck corrections;
    private final List<Invariant> invariants;
    private final AuditFindings findings;

    Replay(List<Invariant> invariants, ContractAccounts accounts, Scratch scratch, AuditFindings findings) {
        this.accounts = accounts;
        this.scratch = scratch;
        this.balances = new Sheet(scratch, "replayed");
        this.liabilities = new Liabilities(scratch);
        this.corrections = new CorrectionCheck(scratch, balances, findings);
        this.invariants = invariants;
        this.findings = findings;
    }

    Sheet balances() {
        return balances;
    }

    void apply(long position, LoggedEvent event) {
        try {
            if (event.data() instanceof MovesMoney e) {
                e.postings().forEach(this::post);
                corrections.check(position, e);
            }
            if (event.data() instanceof ChangesShortfall e) {
                liabilities.on(e);
            }
            invariants.forEach(invariant -> invariant.on(event.data(), event.stamp(), scratch, liabilities));
        } catch (MVStoreException scratchFailed) {
            throw scratchFailed;
        } catch (RuntimeException senseless) {
            findings.at(contracts, position, "The event is incomplete, or does not follow from those before it.");
        }
    }

    void checkContracts() {
        liabilities.compareWith(balances, this::keepsBooks, findings);
    }

    private boolean keepsBooks(Account account) {
        ContractId owner = accounts.ownerOf(account);
        return owner == null
                ? invariants.stream().anyMatch(invariant -> invariant.speaksFor(account))
                : invariants.stream().noneMatch(invariant -> invariant.exempts(owner));
    }

    private void post(Posting posting) {
        balances.add(Cell.of(posting.from(), posting.asset()), posting.amount().negate());
        balances.add(Cell.of(posting.to(), posting.asset()), posting.amount());
    }
}
