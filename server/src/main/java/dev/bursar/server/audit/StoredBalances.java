package dev.bursar.server.audit;

import static dev.bursar.server.audit.Verdict.Check.balances;

/** A copy of one side's balances, which waits for the replay to come to the position that they reflect. */
final class StoredBalances {
    private final String side;
    private final long position;
    private final Sheet stored;
    private boolean compared;

    StoredBalances(String side, long position, Sheet stored) {
        this.side = side;
        this.position = position;
        this.stored = stored;
    }

    /** Given the balances that all events before this position make. */
    void compareIfBefore(long next, Sheet replayed, AuditFindings findings) {
        if (compared || position >= next) {
            return;
        }
        compared = true;
        replayed.forEachCellWith(stored, cell -> {
            if (!replayed.text(cell).equals(stored.text(cell))) {
                findings.in(
                        balances,
                        cell.account(),
                        "At position %d the log gives it %s %s, but the %s has %s."
                                .formatted(position, replayed.text(cell), cell.asset(), side, stored.text(cell)));
            }
        });
    }
}
