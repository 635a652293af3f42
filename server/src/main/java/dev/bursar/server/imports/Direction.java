package dev.bursar.server.imports;

import dev.bursar.ledger.api.AssetId;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.DecimalMark;
import dev.bursar.server.imports.cell.Figure;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.Line;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each row's amount its sign as a bank statement does: a credit comes in, and a debit goes out. */
public final class Direction {
    public static final ImportColumn MARK = ImportColumn.of(
                    "direction",
                    """
            debit/credit, credit/debit, debit or credit, credit or debit, d/c, c/d, dr/cr, cr/dr, db/cr, cr/db, in/out,
            debit/credit indicator, credit/debit indicator, dr/cr indicator, cr/dr indicator, d/c indicator, CdtDbtInd,
            debit/credit flag, debit/credit code, debit/credit mark, dr/cr flag, balance impact, transaction direction,
            payment direction, money in/out, soll/haben, haben/soll, s/h, h/s, soll/haben-kennzeichen, soll/haben-kz,
            s/h-kennzeichen, s/h-kz, richtung, auswirkung auf guthaben, eingang/ausgang, sens, sens de l'opération,
            impact sur le solde, debe/haber, haber/debe, d/h, cargo/abono, abono/cargo, débito/crédito, crédito/débito,
            sentido, repercusiones en el saldo, af/bij, bij/af, debet/credit, credit/debet, richting, effect op saldo""",
                    "sign, side, indicator, flow, vorzeichen, kennzeichen, signe, signo, naturaleza, teken")
            .optional();
    public static final ImportColumn TYPE = ImportColumn.of("type", "typ, tipo, soort", "kind, art, nature, dirección")
            .optional();
    public static final ImportColumn TRANSACTION_TYPE =
            ImportColumn.of("transactionType", """
            txn type, trans type, entry type, document type, doc type, buchungsart, umsatzart, umsatztyp, transaktionstyp,
            transaktionsart, belegart, belegtyp, type d'opération, type de transaction, type de document, type de pièce,
            tipo de movimiento, tipo de operación, tipo de transacción, tipo de documento, transactietype, transactiesoort,
            documenttype, documentsoort""", """
            reporting category, invoice type, payment type, movement type, mutatiesoort, rechnungsart, rechnungstyp, type de facture,
            tipo de factura, factuurtype, factuursoort""").optional();

    private static final ImportColumn CREDIT = ImportColumn.of(
                    "credit",
                    """
            credits, credit amount, amount credit, cr, cr amount, money in, paid in, amount in, inflow, haben, habenbetrag,
            betrag haben, umsatz haben, gutschrift, eingang, zahlungseingang, einnahme, einnahmen, montant crédit,
            crédit euros, haber, abono, abonos, ingreso, ingresos, crédito, bij, bedrag bij, creditbedrag""",
                    "deposit, deposits, deposit amount, in, received, receipts, incoming, recettes, entrée, entrada, ontvangen, inkomsten")
            .summed()
            .optional();
    private static final ImportColumn DEBIT = ImportColumn.of(
                    "debit",
                    """
            debits, debit amount, amount debit, dr, dr amount, money out, paid out, amount out, outflow, withdrawal,
            withdrawals, withdrawal amount, soll, sollbetrag, betrag soll, umsatz soll, belastung, lastschrift, ausgang,
            zahlungsausgang, ausgabe, ausgaben, montant débit, débit euros, debe, cargos, débito, af, bedrag af, debet,
            debetbedrag""",
                    "out, spent, outgoing, payment, payments, dépenses, sortie, cargo, salida, gastos, uitgaven")
            .summed()
            .optional();

    /** To be looked for beside the {@link #amount}. */
    public static final List<ImportColumn> COLUMNS = List.of(MARK, TYPE, TRANSACTION_TYPE, CREDIT, DEBIT);

    private static final Vocabulary CREDITS = Vocabulary.of("""
            credit, cr, crdt, cdt, in, incoming, inbound, inflow, money in, haben, gutschrift, eingang, zahlungseingang,
            entrant, entrée, haber, abono, entrada, bij, bijschrijving, inkomend""");
    private static final Vocabulary DEBITS = Vocabulary.of("""
            debit, dr, db, dbit, dbt, out, outgoing, outbound, outflow, money out, soll, belastung, ausgang, zahlungsausgang,
            sortant, sortie, debe, cargo, salida, af, afschrijving, debet, uitgaand""");
    private static final Vocabulary LETTERS = Vocabulary.of("c, h, b, +, d, s, -");
    public static final Vocabulary IN = CREDITS.and(Vocabulary.of("""
            c, h, b, +, deposit, receipt, received, income, einzahlung, einnahme, recette, encaissement, dépôt, versement,
            ingreso, cobro, storting, ontvangst, ontvangen"""));
    /** Kinds of transaction that are never money coming in. */
    private static final Vocabulary OUTGOING = DEBITS.and(Vocabulary.of("""
            withdrawal, refund, payment refund, chargeback, reversal, payment reversal, payout, fee, bank fee, stripe fee,
            expense, spend money, sent, payment sent, transfer out, general withdrawal, auszahlung, ausgabe, abbuchung,
            abhebung, rückzahlung, erstattung, rückerstattung, rücklastschrift, rückbuchung, storno, gebühr, retrait,
            remboursement, décaissement, dépense, frais, retiro, retirada, reintegro, reembolso, devolución, gasto, egreso,
            adeudo, comisión, opname, terugbetaling, terugboeking, uitbetaling, uitgave, kosten"""));
    /** A direct debit goes out only where the other rows say that they come in. */
    public static final Vocabulary OUT = OUTGOING.and(Vocabulary.of("d, s, -, lastschrift, prélèvement, incasso"));

    private static final Vocabulary NO_MOVEMENT =
            Vocabulary.of("memo, mémo, authorization, authorisation, credit note, credit memo");
    private static final Vocabulary A = Vocabulary.of("a");
    private static final Vocabulary C = Vocabulary.of("c");

    private final ImportRows rows;
    private final Sums amounts;
    private final @Nullable Sums credits;
    private final @Nullable Sums debits;
    /** The columns in which every row must say which way it goes. */
    private final Set<String> marks = new HashSet<>();
    /** Under "Cargo/Abono", C is a debit and A a credit. */
    private final boolean cargoOrAbono;

    /** @param usualAsset the asset of a row that names none */
    public Direction(ImportRows rows, @Nullable AssetId usualAsset) {
        this.rows = rows;
        amounts = rows.sums("amount", usualAsset);
        credits = rows.isApartFromAmount("credit") && holdsMoney("credit") ? rows.sums("credit", usualAsset) : null;
        // "Payment" goes out beside "Deposit", and is the amount by itself.
        boolean payment = ImportColumn.key(rows.header("debit")).startsWith("payment");
        debits = holdsMoney("debit") && (!payment || credits != null) ? rows.sums("debit", usualAsset) : null;
        if (debits == null) {
            rows.passOver("debit");
        }
        cargoOrAbono = ImportColumn.key(rows.header(MARK.name())).contains("cargo");
        if (rows.table().cells(MARK.name()).anyMatch(cell -> !cell.isEmpty())) {
            marks.add(MARK.name());
        }
        Stream.of(TYPE.name(), TRANSACTION_TYPE.name())
                .filter(this::holdsDirections)
                .forEach(marks::add);
    }

    /** The column of amounts, for which a column of credits may stand. */
    public static ImportColumn amount(ImportColumn amount) {
        return amount.orElse(CREDIT);
    }

    /** Negative if the money goes out, and null if a problem was noted. */
    public Sums.@Nullable Sum read(Line row) {
        Sums.Sum sum = unmarked(row);
        for (String column : List.of(MARK.name(), TYPE.name(), TRANSACTION_TYPE.name())) {
            Cell cell = rows.table().cell(row, column);
            if (sum == null || sum.amount().isNegative()) {
                break;
            } else if (NO_MOVEMENT.has(cell)) {
                rows.notEligible(row, column, "This row moves no money.");
            } else if (marks.contains(column) ? goesOut(cell) : OUTGOING.has(cell)) {
                sum = outgoing(sum);
            } else if (marks.contains(column) && !IN.has(cell) && !(cargoOrAbono && A.has(cell))) {
                rows.problem(
                        row,
                        column,
                        cell.isEmpty() ? "MissingValue" : "InvalidValue",
                        "This does not say whether money came in or went out. Write Credit or Debit, or send ignore=%s to go by the amount's sign."
                                .formatted(rows.header(column)));
                return null;
            }
        }
        return sum;
    }

    private boolean goesOut(Cell cell) {
        return OUT.has(cell) || (cargoOrAbono ? C : A).has(cell);
    }

    private Sums.@Nullable Sum unmarked(Line row) {
        boolean credited = isSet(row, "credit") && (credits != null || !rows.isApartFromAmount("credit"));
        if (debits != null && isSet(row, "debit")) {
            if (credited) {
                rows.problem(
                        row,
                        "amount",
                        "AmbiguousAmount",
                        "The row has both a debit and a credit. Leave one, or send ignore=%s."
                                .formatted(rows.header("debit")));
                return null;
            }
            Sums.Sum sum = (isSet(row, "amount") ? amounts : debits).read(row);
            return sum == null ? null : outgoing(sum);
        }
        if (credits == null || !credited || rows.isMapped("amount")) {
            return amounts.read(row);
        }
        Sums.Sum credit = credits.read(row);
        Sums.Sum amount = credit != null && isSet(row, "amount") ? amounts.read(row) : credit;
        if (amount != null && !amount.equals(credit)) {
            rows.problem(
                    row,
                    "amount",
                    "AmbiguousAmount",
                    "%s and %s differ. Name the one to book with map.amount=."
                            .formatted(rows.header("amount"), rows.header("credit")));
            return null;
        }
        return amount;
    }

    /** Where amounts have signs, a type such as "Transfer" need not say which way it goes. */
    private boolean holdsDirections(String column) {
        List<Cell> types = rows.table()
                .cells(column)
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList();
        if (types.stream().allMatch(cell -> IN.has(cell) || OUT.has(cell))) {
            return types.stream().anyMatch(cell -> CREDITS.has(cell) || DEBITS.has(cell) || LETTERS.has(cell))
                    || (types.stream().anyMatch(IN::has) && types.stream().anyMatch(OUT::has));
        }
        boolean signed = debits != null || rows.table().cells("amount").anyMatch(Direction::isNegative);
        return !signed
                && (types.stream().anyMatch(cell -> CREDITS.has(cell) || DEBITS.has(cell))
                        || types.stream().filter(LETTERS::has).count() > 1);
    }

    /** "Received" may as well hold dates, and "Cargo" job titles. */
    private boolean holdsMoney(String column) {
        return rows.table().cells(column).anyMatch(cell -> Figure.of(cell) != null || Vocabulary.YES.has(cell));
    }

    private boolean isSet(Line row, String column) {
        return Vocabulary.isSet(rows.table().cell(row, column));
    }

    private static boolean isNegative(Cell cell) {
        Figure figure = Figure.of(cell);
        return figure != null
                && Arrays.stream(DecimalMark.values())
                        .map(figure::with)
                        .anyMatch(value -> value != null && value.signum() < 0);
    }

    private static Sums.Sum outgoing(Sums.Sum sum) {
        return new Sums.Sum(sum.asset(), sum.amount().min(sum.amount().negate()));
    }
}
