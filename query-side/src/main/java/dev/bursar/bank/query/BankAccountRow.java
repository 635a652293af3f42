package dev.bursar.bank.query;

import dev.bursar.bank.api.BankAccountEvent.BankAccountOpened;
import dev.bursar.bank.api.BankAccountEvent.BankStatementBooked;
import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankAccountView;
import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import java.math.BigInteger;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A bank account, with the unsigned sums of its unmatched entries. */
@Table(name = "bank_account", key = "id", indexes = "position")
record BankAccountRow(
        BankAccountId id,
        long position,
        BankAccountOpened opened,
        @Nullable Amount bankBalance,
        @Nullable Long statementDay,
        long unmatchedCount,
        BigInteger unmatchedCredits,
        BigInteger unmatchedDebits) {

    BankAccountRow after(BankStatementBooked statement) {
        return new BankAccountRow(
                id,
                position,
                opened,
                statement.closing(),
                statement.date().toEpochDay(),
                unmatchedCount,
                unmatchedCredits,
                unmatchedDebits);
    }

    BankAccountRow withUnmatched(Amount entry) {
        return counting(1, entry);
    }

    BankAccountRow withoutUnmatched(Amount entry) {
        return counting(-1, entry);
    }

    @Nullable
    LocalDate statementDate() {
        return statementDay == null ? null : LocalDate.ofEpochDay(statementDay);
    }

    BankAccountView view() {
        return new BankAccountView(
                id,
                opened.asset(),
                opened.holderName(),
                opened.iban(),
                opened.number(),
                opened.bic(),
                bankBalance,
                statementDate(),
                unmatchedCount,
                new Amount(unmatchedCredits.subtract(unmatchedDebits)));
    }

    BankAccountView publicView() {
        return new BankAccountView(
                id,
                opened.asset(),
                opened.holderName(),
                opened.iban(),
                opened.number(),
                opened.bic(),
                null,
                null,
                null,
                null);
    }

    private BankAccountRow counting(int entries, Amount each) {
        BigInteger change = each.value().abs().multiply(BigInteger.valueOf(entries));
        return new BankAccountRow(
                id,
                position,
                opened,
                bankBalance,
                statementDay,
                unmatchedCount + entries,
                each.isPositive() ? unmatchedCredits.add(change) : unmatchedCredits,
                each.isPositive() ? unmatchedDebits : unmatchedDebits.add(change));
    }
}
