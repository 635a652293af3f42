package dev.bursar.invoice.imports;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.server.imports.Direction;
import dev.bursar.server.imports.ImportRows;
import dev.bursar.server.imports.Statuses;
import dev.bursar.server.imports.Sums;
import dev.bursar.server.imports.Vocabulary;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.DecimalMark;
import dev.bursar.server.imports.cell.Figure;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what is still due of each row, if it is an invoice that stands. */
final class AmountsDue {
    private static final String BALANCES = """
            still due, remaining due, outstanding gross, left to pay, noch zu zahlen,
            amount due, due amount, balance due, total due, invoice amount due, open balance, open amount, amount open,
            outstanding, outstanding amount, amount outstanding, outstanding balance, remaining amount, amount remaining,
            remaining balance, unpaid amount, amount unpaid, amount owed, amount owing, invoice balance, offener betrag,
            betrag offen, restbetrag, offener saldo, fälliger betrag, ausstehender betrag, restforderung, noch offen,
            montant dû, reste à payer, reste dû, restant dû, solde dû, montant restant, montant restant dû, solde restant,
            importe pendiente, saldo pendiente, monto pendiente, importe adeudado, pendiente de cobro, pendiente de pago,
            openstaand bedrag, openstaand saldo, nog te betalen, restbedrag, verschuldigd bedrag""";
    private static final String VAGUE_BALANCES =
            "balance, remaining, unpaid, owing, open, saldo, offen, ausstehend, solde, pendiente, openstaand, "
                    + "net due, amount to pay, zu zahlen, zahlbetrag, offene posten, op-betrag, net à payer, te betalen";
    private static final ImportColumn TOTAL = ImportColumn.of(
                    "amount",
                    "invoice amount, betrag, rechnungsbetrag, montant, importe, monto, bedrag, factuurbedrag",
                    """
                    total, invoice total, total amount, value, original amount, gesamtbetrag, bruttobetrag, gesamt,
                    montant ttc, total ttc, montant total, importe total, totaal, totaalbedrag""")
            .summed()
            .orElse(ImportColumn.of("balance", BALANCES, VAGUE_BALANCES));
    private static final ImportColumn PAID =
            ImportColumn.of("paid", """
            amount paid, paid amount, invoice amount paid, total paid, paid to date, already paid, amount received,
            payments received, bezahlter betrag, gezahlter betrag, betrag bezahlt, bereits bezahlt, bereits gezahlt,
            montant payé, montant réglé, déjà payé, déjà réglé, importe pagado, importe cobrado, monto pagado,
            betaald bedrag, bedrag betaald, reeds betaald, al betaald""", """
            amount settled, settled amount, payment amount, paid so far,
                    is paid, payment, payments, received, prepaid, bezahlt, gezahlt, zahlungen, anzahlung, payé, payée, réglé,
            réglée, acompte, pagado, pagada, cobrado, cobrada, betaald, voldaan, ontvangen""").ownNameIsVague().summed().optional();
    private static final ImportColumn CREDITED = ImportColumn.of(
                    "credited",
                    "amount credited, credited amount, credits applied, credit applied, gutgeschrieben, gecrediteerd",
                    "credit, credits, haben, haber, avoirs")
            .summed()
            .optional();
    private static final ImportColumn PAID_ON = ImportColumn.of(
                    "paidOn",
                    "date paid, paid date, paid at, fully paid on date, bezahlt am, payé le, payée le, réglé le, pagado el, betaald op",
                    "")
            .optional();

    private static final Vocabulary PARTLY_PAID = Vocabulary.of("""
            partial, partially paid, partly paid, part paid, partial payment, teilweise bezahlt, teilbezahlt, teilzahlung,
            partiellement payé, payé partiellement, payée partiellement, partiellement réglé, paiement partiel, partiel,
            parcial, pago parcial, parcialmente pagado, pagado parcialmente, pagada parcialmente, parcialmente cobrado,
            deels betaald, gedeeltelijk betaald""");
    private static final Vocabulary OPEN = PARTLY_PAID.and(Vocabulary.of("""
            open, unpaid, not paid, outstanding, due, not due, not yet due, overdue, past due, late, current, sent, not sent,
            unsent, viewed, issued, invoiced, approved, authorised, authorized, accepted, posted, active, pending, payable,
            awaiting payment, pending payment, payment pending, finalized, due today, due tomorrow, due in days, due in day,
            overdue days, overdue day, overdue by days, overdue by day, days overdue, overdue on, overdue yesterday,
            offen, unbezahlt, nicht bezahlt, fällig, nicht fällig, überfällig, ausstehend, versendet, gesendet, gemahnt,
            gebucht, freigegeben, gestellt,
            ouvert, impayé, non payé, non réglé, à payer, à régler, à encaisser, en attente, en attente de paiement, en retard,
            en cours, échu, échue, non échu, à échoir, envoyé, émis, validé, comptabilisé, dû,
            abierto, pendiente, pendiente de pago, pendiente de cobro, por cobrar, impagado, no pagado, sin pagar, vencido,
            enviado, emitido, aprobado, vigente, atrasado, publicado,
            openstaand, onbetaald, niet betaald, te betalen, te laat, achterstallig, vervallen, verlopen, verzonden,
            verstuurd, herinnerd, aangemaand, goedgekeurd, geboekt"""));
    private static final Vocabulary CLOSED = Vocabulary.of("""
            paid, fully paid, paid in full, settled, closed, cleared, deposited, in payment, completed, credited, written off,
            write off, bad debt, uncollectible, submitted, awaiting approval, pending approval, pro forma,
            bezahlt, vollständig bezahlt, gezahlt, beglichen, ausgeglichen, erledigt, abgeschlossen, ausgebucht, abgeschrieben,
            uneinbringlich, payé, réglé, soldé, acquitté, encaissé, clôturé, irrécouvrable, abandonné,
            pagado, cobrado, liquidado, saldado, cerrado, incobrable,
            betaald, volledig betaald, voldaan, gesloten, afgeboekt, oninbaar, gecrediteerd""");
    private static final Vocabulary NO_INVOICE = Vocabulary.of("""
            credit, cr, credit note, credit memo, sales credit note, cn, ACCRECCREDIT, ACCPAY, ACCPAYCREDIT, bill, vendor bill,
            purchase invoice, payment, overpayment, prepayment, sales overpayment, sales prepayment, refund, out refund,
            refund receipt, sales receipt, deposit, estimate, quote, quotation, pro forma, pro forma invoice,
            gutschrift, storno, stornorechnung, rechnungskorrektur, zahlung, angebot, eingangsrechnung, haben,
            avoir, facture d'avoir, avoir client, note de crédit, paiement, règlement, devis,
            abono, nota de crédito, nota de abono, rectificativa, factura rectificativa, pago, cobro, presupuesto, haber,
            creditnota, creditfactuur, kredietnota, betaling, offerte, inkoopfactuur""");

    /** On a customer's account an invoice is a debit, which is the other way round from a bank statement. */
    private static final Pattern SIDE = Pattern.compile("(?i)(?<!\\p{L})(cr|dr)\\.?$");

    private final ImportRows rows;
    private final Statuses statuses;
    private final String source;
    private final Sums sums;
    private final Map<String, Sums> deductions = new LinkedHashMap<>();
    /** Whether the amount is known to allow for payments. */
    private final boolean net;

    /** Whether what is paid is only ever 0 or 1. */
    private final boolean paidIsFlag;

    private @Nullable Line previous;

    AmountsDue(ImportRows rows, @Nullable AssetId asset) {
        this.rows = rows;
        statuses = new Statuses(rows, OPEN, CLOSED);
        boolean holdsDates = ImportColumn.key(rows.header("balance")).equals("due")
                && rows.table().cells("balance").allMatch(cell -> Figure.of(cell) == null);
        source = rows.table().has("balance") && !holdsDates ? "balance" : "amount";
        sums = rows.sums(source, asset);
        if (source.equals("balance")) {
            rows.findings()
                    .warn(
                            "Each invoice's amount is what is still due, from %s. Send map.amount= to take another column."
                                    .formatted(rows.header(source)));
            rows.readAs("amount", source);
        } else if (!rows.isMapped("amount")) {
            Stream.of(PAID.name(), CREDITED.name())
                    .filter(rows::isApartFromAmount)
                    .forEach(column -> {
                        deductions.put(column, rows.sums(column, asset));
                        rows.findings()
                                .warn(
                                        "Each invoice's amount is %s less %s. Send map.amount= to take one column as it is."
                                                .formatted(rows.header(source), rows.header(column)));
                    });
        }
        rows.passOver("balance");
        paidIsFlag =
                rows.table().cells(PAID.name()).allMatch(cell -> cell.text().matches("[01]?"));
        net = source.equals("balance") || rows.isMapped("amount");
    }

    static List<ImportColumn> columns(Set<String> mapped) {
        List<ImportColumn> columns = new ArrayList<>(
                List.of(TOTAL, PAID, PAID_ON, Direction.MARK, Direction.TYPE, Direction.TRANSACTION_TYPE));
        columns.addAll(Statuses.COLUMNS);
        if (!mapped.contains("amount")) {
            // "Due" is a date, unless another column is.
            String vague = VAGUE_BALANCES + (mapped.contains("dueDate") ? ", due" : "");
            columns.add(ImportColumn.of("balance", BALANCES, vague)
                    .ownNameIsVague()
                    .summed()
                    .optional());
            columns.add(CREDITED);
        }
        return columns;
    }

    /** Null only if a problem was noted. */
    Sums.@Nullable Sum read(Line row) {
        checkStanding(row);
        Sums.Sum sum = sums.read(row);
        if (sum == null) {
            return null;
        }
        Amount due = sum.amount();
        Matcher side = SIDE.matcher(cell(row, source).text());
        if (side.find()) {
            due = side.group(1).equalsIgnoreCase("dr") ? size(due) : size(due).negate();
        }
        for (Map.Entry<String, Sums> deduction : deductions.entrySet()) {
            Cell cell = cell(row, deduction.getKey());
            if (Vocabulary.isSet(cell) && !isWord(cell)) {
                Sums.Sum less = deduction.getValue().read(row);
                if (less == null) {
                    return null;
                }
                due = due.isNegative() ? due : due.minus(size(less.amount()));
            }
        }
        if (!due.isPositive()) {
            rows.notEligible(row, "amount", "Nothing is due on this row.");
        } else if (runsOn(row)) {
            rows.problem(
                    row,
                    "amount",
                    "AmbiguousAmount",
                    "%s looks like a running balance, not what is due on one invoice. Send ignore=%1$s, or name a column with map.amount=."
                            .formatted(rows.header(source)));
        }
        previous = row;

        rows.show(row, "amount", due);
        return new Sums.Sum(sum.asset(), due);
    }

    /** Whether the row has no amount of its own, as a further line of an invoice may not. */
    boolean isBlank(Line row) {
        return cell(row, source).isEmpty() && cell(row, "amount").isEmpty();
    }

    private void checkStanding(Line row) {
        for (ImportColumn column : List.of(Direction.MARK, Direction.TYPE, Direction.TRANSACTION_TYPE)) {
            Cell cell = cell(row, column.name());
            if (NO_INVOICE.has(cell) || (column.equals(Direction.MARK) && Direction.IN.has(cell))) {
                rows.notEligible(
                        row, column.name(), "This is a credit, or another document that is no invoice to a customer.");
            }
        }
        statuses.check(row);
        Cell paid = cell(row, PAID.name());
        if (Vocabulary.YES.has(paid) || CLOSED.has(paid) || (paid.text().equals("1") && paidIsFlag)) {
            rows.notEligible(row, PAID.name(), "The invoice is marked as paid.");
        } else if (!net && (!Vocabulary.isSet(paid) || isWord(paid))) {
            if (statuses.says(row, PARTLY_PAID) || PARTLY_PAID.has(paid)) {
                rows.notEligible(
                        row,
                        "amount",
                        "The invoice is partly paid, and no column says what is left. Name one with map.amount= or map.paid=.");
            } else if (Vocabulary.isSet(cell(row, PAID_ON.name()))) {
                rows.notEligible(row, PAID_ON.name(), "The invoice has a date on which it was paid.");
            }
        }
    }

    /** Whether the balance is the one above plus this row's total. */
    private boolean runsOn(Line row) {
        Line above = previous;
        if (above == null
                || !rows.isApartFromAmount(source)
                || cell(above, "number").equals(cell(row, "number"))) {
            return false;
        }
        return Arrays.stream(DecimalMark.values()).anyMatch(mark -> {
            BigDecimal before = value(cell(above, source), mark);
            BigDecimal total = value(cell(row, "amount"), mark);
            return total.signum() > 0
                    && before.signum() > 0
                    && before.add(total).compareTo(value(cell(row, source), mark)) == 0;
        });
    }

    private static BigDecimal value(Cell cell, DecimalMark mark) {
        Figure figure = Figure.of(cell);
        return figure == null ? BigDecimal.ZERO : requireNonNullElse(figure.with(mark), BigDecimal.ZERO);
    }

    private static boolean isWord(Cell cell) {
        return Vocabulary.YES.has(cell) || CLOSED.has(cell) || OPEN.has(cell);
    }

    private static Amount size(Amount amount) {
        return amount.max(amount.negate());
    }

    private Cell cell(Line row, String column) {
        return rows.table().cell(row, column);
    }
}
