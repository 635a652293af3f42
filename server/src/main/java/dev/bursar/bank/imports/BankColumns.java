package dev.bursar.bank.imports;

import dev.bursar.server.imports.Direction;
import dev.bursar.server.imports.ImportRows;
import dev.bursar.server.imports.Statuses;
import dev.bursar.server.imports.Vocabulary;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.DecimalMark;
import dev.bursar.server.imports.cell.Figure;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.ImportTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What banks head their tables with. */
final class BankColumns {
    private static final ImportColumn VALUE_DATE = ImportColumn.of(
            "valueDate",
            "valutadatum, wertstellung, wertstellungsdatum, date de valeur, date valeur, fecha valor, fecha de valor, f. valor, rentedatum",
            "valuta");

    private static final List<ImportColumn> OWN = List.of(
            ImportColumn.of("date", """
            booking date, booked date, date booked, book date, posting date, post date, posted date, date posted, entry date,
            completed date, date completed, buchungstag, buchungsdatum, buchung, date de comptabilisation, date comptable,
            fecha contable, fecha de contabilización, f. contable, boekdatum, boekingsdatum""", """
            transaction date, txn date, trans date, datum, umsatzdatum, date d'opération, date opération, date de l'opération,
            fecha, fecha operación, fecha de operación, fecha de la operación, f. operación, transactiedatum""").ownNameIsVague().orElse(VALUE_DATE),
            Direction.amount(ImportColumn.of(
                            "amount",
                            "transaction amount, betrag, buchungsbetrag, montant, importe, monto, bedrag, transactiebedrag",
                            "value, umsatz, umsatz (ohne soll/haben-kz)")
                    .summed()),
            ImportColumn.of(
                            "text",
                            """
            description, transaction description, narrative, remittance information, remittance text, purpose, verwendungszweck,
            beschreibung, libellé, libellé opération, libellé de l'opération, concepto, omschrijving, omschrijving-1, mededeling, mededelingen""",
                            "details, transaction details, memo, particulars, buchungstext, motif, communication, détails, descripción, detalle, toelichting")
                    .optional(),
            ImportColumn.of(
                            "counterparty",
                            """
            counterparty name, partner name, payer/payee, payee/payer, auftraggeber/empfänger, begünstigter/zahlungspflichtiger,
            beguenstigter/zahlungspflichtiger, begünstigter/auftraggeber, name zahlungsbeteiligter, gegenpartei, contrepartie, nom de la contrepartie, contraparte,
            ordenante/beneficiario, tegenpartij, naam tegenpartij, naam/omschrijving""",
                            "name, payee, payer, beneficiary, auftraggeber, empfänger, zahlungspflichtige*r, nom, tiers, bénéficiaire, nombre, ordenante, beneficiario, naam")
                    .optional(),
            ImportColumn.of("counterpartyAccount", """
            counterparty iban, counterparty account number, partner iban, iban zahlungsbeteiligter, kontonummer/iban, gegenkonto,
            compte de la contrepartie, compte contrepartie, iban contrepartie, cuenta contraparte, cuenta de la contraparte, tegenrekening, tegenrekening iban/bban""", "iban").optional(),
            ImportColumn.of("balance", """
            running balance, running bal, balance after, balance after transaction, account balance, saldo, kontostand, saldo nach buchung,
            solde, solde après opération, saldo na mutatie, saldo na trn""", "closing balance, ledger balance, saldo contable")
                    .summed()
                    .optional(),
            // "Valuta" is a currency in Dutch, and the value date in German.
            ImportColumn.of(
                            "asset",
                            "currency, currency code, ccy, account currency, währung, whg, wkz, devise, monnaie, moneda, divisa, munt, muntsoort",
                            "valuta")
                    .optional(),
            ImportColumn.of(
                            "reference",
                            "payment reference, creditor reference, zahlungsreferenz, référence de paiement, referencia de pago, betalingskenmerk",
                            "ref, referenz, referencia, referentie")
                    .ownNameIsVague()
                    .optional(),
            ImportColumn.of(
                            "endToEndId",
                            "end-to-end reference, end-to-end-referenz, kundenreferenz (end-to-end), eref",
                            "")
                    .optional());

    /** A row that a bank marks as a reversal has still moved money, so the column "cancelled" is left out. */
    static final List<ImportColumn> ALL = Stream.of(OWN, Direction.COLUMNS, Statuses.COLUMNS)
            .flatMap(List::stream)
            .filter(column -> !column.name().equals("cancelled"))
            .toList();

    private static final Pattern FOREIGN = Pattern.compile(
            "origin|origen|foreign|local|instructed|fremd|ursprung|extranjer|etranger|vreemd|oorspronk");
    private static final Vocabulary DIRECTIONS = Vocabulary.of("""
        credit, debit, cr, dr, db, c, d, s, h, +, -, crdt, dbit, in, out, incoming, outgoing, money in, money out, deposit, withdrawal, income, expense,
        soll, haben, eingang, ausgang, belastung, gutschrift, entrée, sortie, cargo, abono, debe, haber, ingreso, gasto, af, bij, debet""");

    private BankColumns() {}

    /** The columns whose cells or full header show that they say nothing of the amount. */
    static List<String> misleading(ImportRows rows) {
        ImportTable table = rows.table();
        List<String> columns = new ArrayList<>();
        if (FOREIGN.matcher(ImportColumn.key(rows.header("asset"))).find()
                || table.cells("asset")
                        .anyMatch(cell ->
                                !cell.isEmpty() && Character.isDigit(cell.text().charAt(0)))) {
            columns.add("asset");
        }
        // On a statement a refund or a reversal may go either way.
        boolean signed = table.has("debit")
                || table.has("direction")
                || table.cells("amount").anyMatch(BankColumns::isNegative);
        Stream.of(Direction.TYPE.name(), Direction.TRANSACTION_TYPE.name())
                .filter(type -> signed || table.cells(type).noneMatch(DIRECTIONS::has))
                .forEach(columns::add);
        columns.removeIf(rows::isMapped);
        return columns;
    }

    private static boolean isNegative(Cell cell) {
        Figure figure = Figure.of(cell);
        return figure != null
                && Arrays.stream(DecimalMark.values())
                        .map(figure::with)
                        .anyMatch(value -> value != null && value.signum() < 0);
    }
}
