package dev.bursar.invoice.imports;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.catalog.Json;
import dev.bursar.invoice.api.Category;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.server.imports.Admission;
import dev.bursar.server.imports.Directory;
import dev.bursar.server.imports.ImportRows;
import dev.bursar.server.imports.Plan;
import dev.bursar.server.imports.Recipe;
import dev.bursar.server.imports.Sums;
import dev.bursar.server.imports.cell.BadCell;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.Dates;
import dev.bursar.server.imports.cell.Identifiers;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.ImportFindings;
import dev.bursar.server.imports.table.ImportTable;
import dev.bursar.server.imports.table.Line;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** The caller's receivables. */
record ImportInvoices(@Nullable AssetId asset, @Nullable Long termDays) implements Recipe {
    private static final Pattern BETWEEN_TAGS = Pattern.compile("[,;|\\n]");
    private static final Map<String, String> BLAME = Map.of(
            "InvalidAmount",
            "amount",
            "InvoiceDueDateInvalid",
            "dueDate",
            "InvalidCurrency",
            "asset",
            "InvalidTag",
            "tags",
            "TagLimitExceeded",
            "tags");

    private record Terms(String number, Sums.Sum sum, Instant due) {}

    @Override
    public void admit(Admission admission) {
        admission.requireOpen("/v1/invoices");
    }

    @Override
    public List<ImportColumn> columns(Directory directory, Set<String> mapped) {
        List<ImportColumn> own = List.of(
                ImportColumn.of(
                        "number",
                        """
    invoice no, invoice number, invoice num, invoice nr, inv no, rechnungsnummer, rechnungsnr, numéro de facture,
    n° de facture, n° facture, número de factura, nº de factura, nº factura, factuurnummer, factuurnr""",
                        "invoice, invoice id, no, num, document number, reference, rechnung, belegnummer, nummer, facture, numéro, factura, factuur"),
                ImportColumn.of("dueDate", """
    due, due date (UTC), date due, due on, due by, payment due, payment due date, fälligkeit, fälligkeitsdatum, fällig am, fällig,
    échéance, date d'échéance, vencimiento, fecha de vencimiento, fecha vencimiento, vervaldatum""", "maturity date"),
                asset == null ? ASSET : ASSET.optional(),
                ImportColumn.of("description", "", "details, memo").optional(),
                ImportColumn.of("category", "", "").optional(),
                ImportColumn.of("tags", "tag", "labels").optional());
        return Stream.concat(own.stream(), AmountsDue.columns(mapped).stream()).toList();
    }

    @Override
    public Optional<ImportTable> documents(byte[] file, ImportFindings findings) {
        return InvoiceDocuments.areIn(file)
                ? Optional.of(new InvoiceDocuments(termDays, findings).read(file))
                : Optional.empty();
    }

    @Override
    public void plan(ImportRows rows, Plan plan) {
        AmountsDue amounts = new AmountsDue(rows, asset);
        Map<Terms, Line> firstRows = new HashMap<>();
        // An invoice of several lines counts once in the sum of what is left out.
        Set<List<Object>> counted = new HashSet<>();
        Line above = null;
        Dates dates = rows.dates("dueDate");
        for (Line row : rows.all()) {
            if (above != null && continues(row, above, rows.table()) && amounts.isBlank(row)) {
                joinLine(rows, row, above);
                rows.leaveOutWith(row, above);
                continue;
            }
            above = row;
            Sums.Sum sum = amounts.read(row);
            String number = rows.read(row, "number", Identifiers::read);
            if (sum != null && counted.add(List.of(rows.table().cell(row, "number"), sum))) {
                rows.worth(row, sum);
            }
            Instant due = rows.read(row, "dueDate", cell -> dates.read(cell).toInstant());
            String description = rows.optional(row, "description", Cell::text);
            Category category = rows.optional(row, "category", ImportInvoices::category);
            List<String> tags = rows.optional(row, "tags", ImportInvoices::tags);
            if (number == null || sum == null || due == null || !rows.isSound(row)) {
                continue;
            }
            Line first = firstRows.putIfAbsent(new Terms(number, sum, due), row);
            if (first != null) {
                joinLine(rows, row, first);
                above = first;
            } else {
                ObjectNode body = Plan.body()
                        .put("number", number)
                        .put("asset", sum.asset())
                        .put("amount", sum.amount().toString())
                        .put("dueDate", due.toString())
                        .put("description", requireNonNullElse(description, number))
                        .put("category", category == null ? null : category.name());
                body.set("tags", Json.MAPPER.valueToTree(requireNonNullElse(tags, List.of())));
                plan.total(sum.asset(), sum.amount());
                plan.add("/v1/invoices", body, plan.at(row, "number", BLAME));
            }
        }
    }

    /** Some tools give an invoice's terms on its first line only. */
    private static boolean continues(Line row, Line above, ImportTable table) {
        Cell number = table.cell(row, "number");
        return !number.isEmpty()
                && number.equals(table.cell(above, "number"))
                && table.cell(row, "dueDate").isEmpty();
    }

    private static void joinLine(ImportRows rows, Line row, Line first) {
        rows.join(row, first);
        rows.findings()
                .warn(
                        "Rows that repeat an invoice's number, amount and due date, or only its number, were read as its lines. Its amount counts once.");
    }

    private static Category category(Cell cell) {
        return Arrays.stream(Category.values())
                .filter(category -> category.name().equalsIgnoreCase(cell.text()))
                .findFirst()
                .orElseThrow(() -> new BadCell(
                        "InvalidValue", "category must be one of " + Arrays.toString(Category.values()) + "."));
    }

    private static List<String> tags(Cell cell) {
        return BETWEEN_TAGS
                .splitAsStream(cell.text())
                .map(String::strip)
                .filter(tag -> !tag.isEmpty())
                .toList();
    }
}
