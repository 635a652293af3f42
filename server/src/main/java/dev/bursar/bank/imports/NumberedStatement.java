package dev.bursar.bank.imports;

import dev.bursar.bank.api.BankStatement;

/** A statement with its place in the file, from 1, which problems give as their row. */
record NumberedStatement(int number, BankStatement statement) {
    String repeatWarning() {
        return "Statement %d, which closes on %s, is already booked and was skipped."
                .formatted(number, statement.closingDate());
    }
}
