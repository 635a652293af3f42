package dev.bursar.ledger.api;

/** Oldest first, or newest first. */
public enum StatementOrder {
    asc,
    desc
}
