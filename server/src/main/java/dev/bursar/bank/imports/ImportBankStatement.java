package dev.bursar.bank.imports;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankCommand.BookStatement;
import dev.bursar.bank.api.BankCommand.BookTable;
import dev.bursar.bank.api.BankStatement;
import dev.bursar.bank.api.StatementLine;
import dev.bursar.bank.format.StatementFiles;
import dev.bursar.core.api.Default;
import dev.bursar.server.imports.Admission;
import dev.bursar.server.imports.Directory;
import dev.bursar.server.imports.ImportRows;
import dev.bursar.server.imports.Plan;
import dev.bursar.server.imports.Recipe;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.ImportFindings;
import dev.bursar.server.imports.table.ImportTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A bank's statements, or its table of transactions. */
record ImportBankStatement(
        BankAccountId bankAccount, @Default("true") boolean autoMatch) implements Recipe {
    @Override
    public void admit(Admission admission) {
        admission.requireRight(BookStatement.class, bankAccount);
    }

    @Override
    public List<ImportColumn> columns(Directory directory, Set<String> mapped) {
        return BankColumns.ALL;
    }

    @Override
    public Optional<ImportTable> documents(byte[] file, ImportFindings findings) {
        return StatementFiles.areIn(file) ? Optional.of(NO_TABLE) : Optional.empty();
    }

    @Override
    public void plan(ImportRows rows, Plan plan) {
        ImportedAccount account = ImportedAccount.read(bankAccount, rows.directory());
        Bookings bookings = new Bookings(rows, plan, account.asset());
        if (rows.table().has("date")) {
            List<StatementLine> lines = new BankTable(rows, account).linesOldestFirst();
            if (!lines.isEmpty()) {
                bookings.add(
                        rows.table().headerRow(),
                        new BookTable(bankAccount, lines, autoMatch),
                        lines,
                        "Every row was booked before, and was skipped.");
            }
            return;
        }
        for (NumberedStatement numbered :
                StatementSequence.of(new OwnStatements(rows, account).read(), account.balance())) {
            BankStatement statement = numbered.statement();
            for (StatementLine line : statement.lines()) {
                plan.reserve(Bookings.HEAP_BYTES_PER_LINE);
                rows.addToPreview(() -> preview(line));
            }
            plan.reserve(Bookings.HEAP_BYTES_PER_LINE);
            bookings.add(
                    numbered.number(),
                    new BookStatement(bankAccount, statement, autoMatch),
                    statement.lines(),
                    numbered.repeatWarning());
        }
    }

    private static Map<String, String> preview(StatementLine line) {
        Map<String, String> shown = new LinkedHashMap<>();
        shown.put("date", line.date().toString());
        shown.put("amount", line.amount().toString());
        Optional.ofNullable(line.text()).ifPresent(text -> shown.put("text", text));
        Optional.ofNullable(line.counterparty()).ifPresent(name -> shown.put("counterparty", name));
        Optional.ofNullable(line.counterpartyAccount()).ifPresent(number -> shown.put("counterpartyAccount", number));
        return shown;
    }
}
