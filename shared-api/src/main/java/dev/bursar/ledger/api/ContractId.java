package dev.bursar.ledger.api;

import dev.bursar.core.api.Target;

/** The id of a contract that has an account of its own. */
public interface ContractId extends Target {
    Account account();
}
