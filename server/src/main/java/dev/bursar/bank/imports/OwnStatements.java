package dev.bursar.bank.imports;

import dev.bursar.bank.api.BankStatement;
import dev.bursar.bank.api.StatementFault;
import dev.bursar.bank.format.ReadStatement;
import dev.bursar.bank.format.StatementFileFault;
import dev.bursar.bank.format.StatementFiles;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Binder;
import dev.bursar.server.imports.ImportRows;
import dev.bursar.server.imports.table.ImportFindings;
import dev.bursar.server.imports.table.TableReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Picks one account's statements out of a file, and notes what is wrong with them. */
record OwnStatements(ImportRows rows, ImportedAccount account) {
    private static final int MOST_ACCOUNTS_NAMED = 20;

    /** Empty if there is any problem, since the rest would then seem to have gaps. */
    List<NumberedStatement> read() {
        ImportFindings findings = rows.findings();
        List<ReadStatement> all;
        try {
            all = StatementFiles.read(rows.file(), account.decimals(), findings::warn);
        } catch (StatementFileFault fault) {
            findings.problem(1, null, null, fault.code(), fault.detail());
            return List.of();
        }
        if (all.stream().noneMatch(read -> read.isOf(account.name()))) {
            noteNoneIsOwn(all);
            return List.of();
        }
        List<NumberedStatement> own = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        for (int number = 1; number <= all.size(); number++) {
            BankStatement statement = checked(number, all.get(number - 1));
            if (statement == null) {
                continue;
            }
            NumberedStatement numbered = new NumberedStatement(number, statement);
            if (seen.add(List.of(
                    statement.closingDate(), statement.opening(), statement.closing(), statement.unsplitAmounts()))) {
                own.add(numbered);
            } else {
                findings.warn(numbered.repeatWarning());
            }
        }
        Refusal.require(
                own.size() <= TableReader.MOST_ROWS
                        && own.stream()
                                        .mapToLong(numbered ->
                                                numbered.statement().lines().size())
                                        .sum()
                                <= TableReader.MOST_ROWS,
                CommonError.RequestTooLarge,
                "A file may have %d entries. Split it.",
                TableReader.MOST_ROWS);
        return findings.count() == 0 ? own : List.of();
    }

    private @Nullable BankStatement checked(int number, ReadStatement read) {
        StatementFileFault fault = read.fault();
        if (!read.isOf(account.name())) {
            rows.findings()
                    .warn("Statements of another account, %s, were skipped.".formatted(Binder.quote(read.account())));
        } else if (!read.currency().equalsIgnoreCase(account.asset())
                && !read.currency().isEmpty()) {
            rows.findings()
                    .problem(
                            number,
                            null,
                            read.currency(),
                            "CurrencyMismatch",
                            "The statement is in %s, but the bank account is in %s."
                                    .formatted(Binder.quote(read.currency()), account.asset()));
        } else if (fault != null) {
            rows.findings().problem(number, null, null, fault.code(), fault.detail());
        } else {
            return read.statement();
        }
        return null;
    }

    private void noteNoneIsOwn(List<ReadStatement> all) {

        List<String> found = all.stream()
                .map(ReadStatement::account)
                .distinct()
                .limit(MOST_ACCOUNTS_NAMED)
                .toList();
        rows.findings()
                .problem(
                        1,
                        null,
                        found.get(0),
                        StatementFault.WrongBankAccount.name(),
                        "The file has no statement of %s, only of %s."
                                .formatted(
                                        account.name(),
                                        found.stream()
                                                .map(name -> String.valueOf(Binder.quote(name)))
                                                .collect(Collectors.joining(", "))));
    }
}
