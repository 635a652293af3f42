package dev.bursar.bank.api;

import dev.bursar.ledger.api.Account;

/** An account that may explain an unmatched entry. */
public record EntrySuggestion(Account to, SuggestionReason reason) {}
