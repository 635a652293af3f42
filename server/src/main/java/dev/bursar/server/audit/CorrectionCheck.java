package dev.bursar.server.audit;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Keyed;
import dev.bursar.core.log.Selective;
import dev.bursar.ledger.api.CorrectionEvent.FundsReversed;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.api.Reversible;

/** Checks that no event's reversals exceed it, and that no debt is settled or written off past zero. */
@Selective
final class CorrectionCheck {
    private final Keyed<Long, Amount> notReversed;
    private final Sheet balances;
    private final AuditFindings findings;

    CorrectionCheck(Scratch scratch, Sheet balances, AuditFindings findings) {
        this.notReversed = scratch.keyed("not reversed", Amount.class);
        this.balances = balances;
        this.findings = findings;
    }

    /** The balances must already reflect the event. */
    void check(long position, MovesMoney event) {
        if (event instanceof Reversible e) {
            notReversed.put(position, e.amount());
        } else if (event instanceof FundsReversed e) {
            Amount left = requireNonNullElse(notReversed.find(e.position()), Amount.ZERO)
                    .minus(e.amount());
            notReversed.put(e.position(), left);
            if (!left.isAtLeast(Amount.ZERO)) {
                findings.at(
                        Verdict.Check.contracts,
                        position,
                        "It reverses more than is left of the event at position " + e.position() + '.');
            }
        }
        for (Posting posting : event.postings()) {
            if (posting.to().debtor() != null
                    && balances.amount(Sheet.Cell.of(posting.to(), posting.asset()))
                                    .signum()
                            > 0) {
                findings.at(
                        Verdict.Check.contracts,
                        position,
                        "It takes " + posting.to().value() + " above zero.");
            }
        }
    }
}
