package dev.bursar.bank.api;

public enum EntryStatus {
    Unmatched,
    Matched
}
