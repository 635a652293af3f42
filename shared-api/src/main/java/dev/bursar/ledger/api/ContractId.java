package dev.bursar.ledger.api;

import dev.bursar.core.api.Target;

/** The id of a contract that has an account of its own. */
public interface ContractId extends Target {
    Account account();

    /** False if its money may be on its way out already, so that taking it would pay it twice. */
    default boolean allowsEmergencyWithdrawal() {
        return true;
    }
}
