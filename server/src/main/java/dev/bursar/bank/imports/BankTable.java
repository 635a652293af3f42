package dev.bursar.bank.imports;

import dev.bursar.bank.api.StatementFault;
import dev.bursar.bank.api.StatementLine;
import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.server.imports.Direction;
import dev.bursar.server.imports.ImportRows;
import dev.bursar.server.imports.Statuses;
import dev.bursar.server.imports.Sums;
import dev.bursar.server.imports.Vocabulary;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.CurrencyMarks;
import dev.bursar.server.imports.cell.Dates;
import dev.bursar.server.imports.cell.Numbers;
import dev.bursar.server.imports.table.ImportTable;
import dev.bursar.server.imports.table.Line;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a bank's table of transactions as the lines of a statement. */
final class BankTable {
    private static final Vocabulary BOOKED = Vocabulary.of("""
        booked, book, posted, cleared, completed, complete, settled, processed, executed, reconciled, unreconciled, paid, received, succeeded, success, done, ok,
        gebucht, umsatz gebucht, verbucht, ausgeführt, abgeschlossen, comptabilisé, exécuté, effectué, terminé, validé,
        contabilizado, realizado, completado, liquidado, geboekt, verwerkt, uitgevoerd, voltooid""");
    private static final Vocabulary NOT_BOOKED = Vocabulary.of("""
        pending, pdng, info, processing, in progress, authorized, authorised, uncleared, on hold, reserved, scheduled, declined, failed, rejected, reverted, cancelled, canceled,
        vorgemerkt, umsatz vorgemerkt, offen, ausstehend, in bearbeitung, abgelehnt, fehlgeschlagen, en attente, en cours, à venir, refusé, échoué, annulé,
        pendiente, en proceso, retenido, rechazado, fallido, cancelado, in behandeling, in afwachting, gereserveerd, geweigerd, mislukt, geannuleerd""");
    private static final Vocabulary BALANCES = Vocabulary.of("""
        opening balance, closing balance, beginning balance, ending balance, balance brought forward, balance carried forward,
        anfangssaldo, endsaldo, alter kontostand, neuer kontostand, solde initial, solde final, ancien solde, nouveau solde,
        saldo inicial, saldo final, saldo anterior, beginsaldo, eindsaldo""");

    private final ImportRows rows;
    private final ImportedAccount account;
    private final Direction direction;
    private final Statuses statuses;
    private final Dates dates;
    private final Numbers balances;

    BankTable(ImportRows all, ImportedAccount account) {
        this.rows = all.without(BankColumns.misleading(all));
        this.account = account;
        direction = new Direction(rows, new AssetId(account.asset()));
        statuses = new Statuses(rows, BOOKED, NOT_BOOKED);
        dates = rows.dates("date");
        balances = rows.numbers("balance");
    }

    /** Empty if there is any problem, since the rest would then seem not to add up. */
    List<StatementLine> linesOldestFirst() {
        List<TableLine> lines = new ArrayList<>();
        for (Line row : rows.all()) {
            if (statuses.says(row, NOT_BOOKED) || NOT_BOOKED.has(rows.table().cell(row, "date"))) {
                skip(row, "the bank has not booked it");
            } else if (statesOnlyABalance(row)) {
                skip(row, "it only states a balance");
            } else {
                Optional.ofNullable(read(row)).ifPresent(lines::add);
            }
        }
        if (!rows.all().stream().allMatch(rows::isSound) || rows.findings().count() > 0) {
            return List.of();
        }
        RunningBalance running = RunningBalance.bestOrderOf(lines);
        for (RunningBalance.Break fault : running.breaks()) {
            Line row = fault.line().row();
            rows.findings()
                    .problem(
                            row.number(),
                            "balance",
                            rows.table().cell(row, "balance").text(),
                            StatementFault.StatementUnbalanced.name(),
                            "The balance before this row is %s and its amount is %s, but its balance is %s. Rows may be missing."
                                    .formatted(
                                            account.major(fault.before()),
                                            account.major(fault.line().amount()),
                                            account.major(fault.stated())));
        }
        return running.breaks().isEmpty() ? running.lines() : List.of();
    }

    private boolean statesOnlyABalance(Line row) {
        ImportTable table = rows.table();
        return BALANCES.has(table.cell(row, "text"))
                && table.cell(row, "counterparty").isEmpty()
                && Stream.of("amount", "credit", "debit")
                        .allMatch(column -> table.cell(row, column).isEmpty());
    }

    private @Nullable TableLine read(Line row) {
        statuses.check(row);
        OffsetDateTime time = rows.read(row, "date", dates::read);
        Amount amount = amount(row);
        Amount balance =
                rows.optional(row, "balance", cell -> balances.amount(cell, account.asset(), account.decimals()));
        String text = rows.optional(row, "text", Cell::text);
        String reference = rows.optional(row, "reference", Cell::text);
        String counterparty = rows.optional(row, "counterparty", Cell::text);
        String counterpartyAccount = rows.optional(row, "counterpartyAccount", Cell::text);
        String endToEndId = rows.optional(row, "endToEndId", Cell::text);
        if (time == null || amount == null) {
            return null;
        }
        rows.show(row, "date", time.toLocalDate());
        rows.show(row, "amount", amount);

        return new TableLine(
                row,
                time,
                new StatementLine(
                        time.toLocalDate(),
                        amount,
                        counterparty,
                        counterpartyAccount,
                        text == null ? reference : text,
                        reference,
                        endToEndId,
                        List.of(),
                        false,
                        null,
                        balance));
    }

    private @Nullable Amount amount(Line row) {
        String currency = rows.table().cell(row, "asset").text();
        if (!currency.isEmpty()
                && !currency.equalsIgnoreCase(account.asset())
                && !CurrencyMarks.suits(currency, account.asset())) {
            noteOtherCurrency(row, "asset");
            return null;
        }
        Sums.Sum sum = direction.read(row);
        if (sum == null) {
            return null;
        }
        rows.worth(row, sum);
        if (!sum.asset().equals(account.asset())) {
            noteOtherCurrency(row, "amount");
            return null;
        }
        return sum.amount();
    }

    private void noteOtherCurrency(Line row, String column) {
        rows.problem(
                row,
                column,
                "CurrencyMismatch",
                "This is marked as another currency than the bank account's, %s.".formatted(account.asset()));
    }

    private void skip(Line row, String why) {
        rows.findings().warn("Row %d was skipped, since %s.".formatted(row.number(), why));
    }
}
