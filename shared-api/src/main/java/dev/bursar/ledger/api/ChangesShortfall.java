package dev.bursar.ledger.api;

import dev.bursar.core.api.Amount;

/** An event that takes from a contract's account what the contract still owes, or puts it back. */
public interface ChangesShortfall extends MovesMoney {
    Account account();

    AssetId asset();

    /** What the account lacks after the event. */
    Amount shortfall();
}
