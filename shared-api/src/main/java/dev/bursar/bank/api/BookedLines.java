package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;

/**
 * What a statement or a table added to the books.
 *
 * @param repeat whether all of it had been booked before
 */
public record BookedLines(boolean repeat, int entries, int matched, Amount total) {}
