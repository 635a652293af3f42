package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.Account;

/** A share of an entry, and the account that explains it. */
public record EntryPart(Account to, Amount amount) {}
