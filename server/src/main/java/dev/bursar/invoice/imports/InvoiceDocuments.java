package dev.bursar.invoice.imports;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Limits;
import dev.bursar.core.catalog.Binder;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.document.Documents;
import dev.bursar.server.imports.document.UnreadableDocument;
import dev.bursar.server.imports.document.XmlReader;
import dev.bursar.server.imports.table.ImportFindings;
import dev.bursar.server.imports.table.ImportTable;
import dev.bursar.server.imports.table.Line;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns an electronic invoice, or a zip of them, into a table with a row for each. */
final class InvoiceDocuments {
    private static final List<String> COLUMNS = List.of("number", "amount", "dueDate", "asset");
    private static final List<String> TERMS = List.of("BT-1", "BT-115", "BT-9", "BT-5");
    private static final long LONGEST_TERM_DAYS = 3_660;

    /** By their codes in UNTDID 1001. */
    private static final Map<String, Set<String>> NO_RECEIVABLES = Map.of(
            "a credit note",
                    Set.of("81", "83", "261", "262", "296", "308", "381", "396", "420", "458", "502", "503", "532"),
            "a correction of another invoice", Set.of("384", "471", "472", "473"),
            "a factored invoice, whose receivable has been assigned", Set.of("393", "501"));

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})");

    /** UBL's may have a zone, and CII's has no hyphens. */
    private static final Pattern DATE = Pattern.compile("(\\d{4})-?(\\d\\d)-?(\\d\\d)(?:Z|[+-]\\d\\d:\\d\\d)?");

    private final @Nullable Long termDays;
    private final ImportFindings findings;
    private final List<Line> rows = new ArrayList<>();
    private int count;

    InvoiceDocuments(@Nullable Long termDays, ImportFindings findings) {
        if (termDays != null) {
            Limits.requireWithin(termDays, 0, LONGEST_TERM_DAYS, InvalidValue, "termDays");
        }
        this.termDays = termDays;
        this.findings = findings;
    }

    static boolean areIn(byte[] file) {
        return XmlReader.isXml(file) || isPdf(file) || Documents.isZipOfDocuments(file);
    }

    ImportTable read(byte[] file) {
        try {
            Documents.forEach(file, this::add);
        } catch (UnreadableDocument damaged) {
            findings.problem(count + 1, null, null, "UnreadableFile", damaged.detail());
            throw findings.rejection();
        }
        if (count == 0) {
            findings.problem(
                    1,
                    null,
                    null,
                    "UnreadableFile",
                    isPdf(file)
                            ? "This is a PDF. If it is Factur-X or ZUGFeRD, send the XML that is attached to it."
                            : "This zip holds no XML invoice. Send a table by itself, unpacked.");
            throw findings.rejection();
        }
        Map<String, String> headers = new LinkedHashMap<>();
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < COLUMNS.size(); i++) {
            headers.put(COLUMNS.get(i), TERMS.get(i));
            places.put(COLUMNS.get(i), i);
        }
        return new ImportTable(0, headers, places, rows, false);
    }

    private void add(Documents.Document document) {
        if (!XmlReader.isXml(document.bytes())
                && !document.name().toLowerCase(Locale.ROOT).endsWith(".xml")) {
            findings.warn(Binder.quote(document.name()) + " is no XML, and was passed over.");
            return;
        }
        int row = ++count;
        try {
            add(row, ElectronicInvoice.read(document.bytes()));
        } catch (UnreadableDocument unreadable) {
            findings.problem(
                    row,
                    null,
                    document.name().isEmpty() ? null : document.name(),
                    "UnreadableFile",
                    unreadable.detail());
        }
    }

    private void add(int row, ElectronicInvoice invoice) {
        String amount = invoice.amountDue();
        String currency = invoice.currency();
        if (!amount.isEmpty() && !DECIMAL.matcher(amount).matches()) {
            findings.problem(
                    row,
                    "amount",
                    amount,
                    "InvalidAmount",
                    "The amount due, BT-115, must be a plain number with a point.");
            return;
        }
        if (!invoice.amountCurrency().isEmpty()
                && !currency.isEmpty()
                && !invoice.amountCurrency().equalsIgnoreCase(currency)) {
            findings.problem(
                    row,
                    "asset",
                    invoice.amountCurrency(),
                    "CurrencyMismatch",
                    "The amount due is not in the invoice's currency, %s.".formatted(Binder.quote(currency)));
            return;
        }
        Optional<String> noReceivable = NO_RECEIVABLES.entrySet().stream()
                .filter(kind -> kind.getValue().contains(invoice.typeCode()))
                .map(kind -> "This is " + kind.getKey() + '.')
                .findFirst()
                .or(() -> amount.isEmpty() || new BigDecimal(amount).signum() > 0
                        ? Optional.empty()
                        : Optional.of("Nothing is due on this invoice."));
        noReceivable.ifPresent(why -> findings.problem(
                row, "number", invoice.number(), "RowNotEligible", why + " Send skip=RowNotEligible to leave it out."));
        if (noReceivable.isEmpty() && invoice.paysAnother()) {
            findings.warn("Row %d names a payee other than its seller, so its receivable may be assigned already."
                    .formatted(row));
        }
        String due = noReceivable.isPresent() ? "" : dueDate(row, invoice);
        if (!due.isEmpty()) {
            rows.add(new Line(
                    row,
                    List.of(
                            Cell.of(invoice.number()),
                            amount.isEmpty() ? Cell.EMPTY : new Cell(new BigDecimal(amount).toPlainString(), true),
                            Cell.of(due),
                            Cell.of(currency.isEmpty() ? invoice.amountCurrency() : currency))));
        }
    }

    /** Empty once a problem has been noted. */
    private String dueDate(int row, ElectronicInvoice invoice) {
        boolean stated = !invoice.dueDate().isEmpty();
        if (!stated && termDays == null) {
            findings.problem(
                    row,
                    "dueDate",
                    null,
                    "MissingValue",
                    "The invoice has no due date, BT-9. Send termDays= with the days after its issue date.");
            return "";
        }
        String text = stated ? invoice.dueDate() : invoice.issueDate();
        try {
            return LocalDate.parse(DATE.matcher(text).replaceFirst("$1-$2-$3"))
                    .plusDays(stated ? 0 : requireNonNull(termDays))
                    .toString();
        } catch (DateTimeException e) {
            findings.problem(
                    row,
                    "dueDate",
                    text,
                    text.isEmpty() ? "MissingValue" : "InvalidDate",
                    stated ? "The due date, BT-9, is no date." : "termDays= needs the issue date, BT-2.");
            return "";
        }
    }

    private static boolean isPdf(byte[] file) {
        return new String(file, 0, Math.min(file.length, 5), StandardCharsets.ISO_8859_1).equals("%PDF-");
    }
}
