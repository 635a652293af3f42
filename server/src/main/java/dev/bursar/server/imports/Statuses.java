package dev.bursar.server.imports;

import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the columns that say whether a row may be booked at all. */
public final class Statuses {
    private static final ImportColumn STATUS = ImportColumn.of(
                    "status",
                    "statut, estado, estatus, état, situación, zustand, toestand",
                    "result, outcome, ergebnis, résultat, resultado, resultaat")
            .optional();
    private static final ImportColumn DOCUMENT_STATUS =
            ImportColumn.of("documentStatus", """
            invoice status, invoice state, transaction status, transaction state, txn status, receipt status, booking status,
            charge status, transfer status, deposit status, rechnungsstatus, belegstatus, buchungsstatus, transaktionsstatus,
            statut de la facture, statut facture, état de la facture, statut de la transaction, statut de l'opération,
            estado de la factura, estado factura, estado de factura, estado de la transacción, estado de la operación,
            factuurstatus, status factuur, transactiestatus""", "").optional();
    private static final ImportColumn PAYMENT_STATUS =
            ImportColumn.of("paymentStatus", """
            payment state, paid status, pay status, financial status, settlement status, zahlungsstatus, zahlstatus,
            bezahlstatus, statut du paiement, statut de paiement, statut paiement, état du paiement, état de paiement,
            statut du règlement, estado del pago, estado de pago, estado pago, estado del cobro, estado de cobro,
            betaalstatus, betalingsstatus, status betaling""", "").optional();
    /** It may as well be part of an address. */
    private static final ImportColumn STATE =
            ImportColumn.of("state", "staat", "").optional();

    private static final ImportColumn CANCELLED = ImportColumn.of(
                    "cancelled",
                    "canceled, void, voided, is void, is cancelled, reversed, storniert, storno, annulé, annulée, anulado, anulada, geannuleerd",
                    "deleted, failed, draft, generalumkehr, generalumkehr (GU)")
            .optional();

    public static final List<ImportColumn> COLUMNS = List.of(STATUS, DOCUMENT_STATUS, PAYMENT_STATUS, STATE, CANCELLED);

    /** What bars a receipt and an invoice alike. */
    private static final Vocabulary CALLED_OFF = Vocabulary.of("""
            cancelled, canceled, cancel, void, voided, deleted, draft, reversed, refunded, rejected, declined, disputed,
            storniert, storno, gelöscht, entwurf, erstattet, rückerstattet, zurückerstattet, abgelehnt, abgebrochen, ungültig,
            annulé, supprimé, brouillon, remboursé, rejeté, refusé, extourné, contesté,
            anulado, cancelado, eliminado, borrador, reembolsado, rechazado, revertido,
            geannuleerd, verwijderd, concept, terugbetaald, geweigerd, afgewezen, gestorneerd, teruggeboekt, ongeldig""");

    /** Where a remark starts, as in "Failed (card expired)". */
    private static final Pattern REMARK = Pattern.compile("[(:;,]| - ");

    private final ImportRows rows;
    private final Vocabulary good;
    private final Vocabulary barred;
    private final List<String> columns = new ArrayList<>();

    public Statuses(ImportRows rows, Vocabulary good, Vocabulary barred) {
        this.rows = rows;
        this.good = good;
        this.barred = barred.and(CALLED_OFF);
        Stream.of(STATUS, DOCUMENT_STATUS, PAYMENT_STATUS)
                .map(ImportColumn::name)
                .filter(rows.table()::has)
                .forEach(columns::add);
        if (rows.table()
                .cells(STATE.name())
                .anyMatch(cell -> cell.text().length() > 2 && (good.has(cell) || isBarred(cell)))) {
            columns.add(STATE.name());
        } else {
            rows.passOver(STATE.name());
        }
    }

    /** Notes a problem if the row is barred, or has a status that could mean anything. */
    public void check(Line row) {
        if (Vocabulary.isSet(rows.table().cell(row, CANCELLED.name()))) {
            rows.notEligible(row, CANCELLED.name(), "The row is marked as not standing.");
        }
        for (String column : columns) {
            if (isBarred(rows.table().cell(row, column))) {
                rows.notEligible(row, column, "A row with this status is not booked.");
                return;
            }
        }
        for (String column : columns) {
            Cell cell = rows.table().cell(row, column);
            if (cell.isEmpty()) {
                rows.findings()
                        .warn("Rows with nothing under %s were read as in order.".formatted(rows.header(column)));
            } else if (!good.has(cell)) {
                rows.problem(
                        row,
                        column,
                        "InvalidValue",
                        "This status is not known, so the row may not be one to book. Change it, or send ignore=%s to book rows whatever it says."
                                .formatted(rows.header(column)));
            }
        }
    }

    public boolean says(Line row, Vocabulary words) {
        return columns.stream().anyMatch(column -> words.has(rows.table().cell(row, column)));
    }

    private boolean isBarred(Cell cell) {
        return !good.has(cell) && (barred.has(cell) || barred.has(Cell.of(REMARK.split(cell.text(), 2)[0])));
    }
}
