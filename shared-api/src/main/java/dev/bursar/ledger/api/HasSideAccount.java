package dev.bursar.ledger.api;

/** The id of a contract that keeps some of its money apart, in a second account. */
public interface HasSideAccount extends ContractId {
    /** The same contract, under an id whose account is the second. */
    ContractId side();
}
