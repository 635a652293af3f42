package dev.bursar.server.audit;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;

/**
 * Follows one product's events, and says what its contracts should hold. It never looks at a posting. Each is a bean
 * with no state of its own. A contract that none speaks for should hold nothing.
 */
public interface Invariant {
    /** Called with every event of the log, in order. What must be remembered goes in the scratch. */
    void on(Event event, Stamp stamp, Scratch scratch, Liabilities liabilities);

    /** True of an account that is no contract's, but whose balance this invariant gives. */
    default boolean speaksFor(Account account) {
        return false;
    }

    /** True of a contract that has no figure but its account's balance, so that there is nothing to compare. */
    default boolean exempts(ContractId contract) {
        return false;
    }
}
