package dev.bursar.server.imports;

import dev.bursar.core.catalog.Shape;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What can be imported. */
public enum ImportKind {
    holders(ImportHolders.class, "holder", "share", "shareBps", "units"),
    reports(ImportReports.class, "period", "amount", "asset"),
    invoices(ImportInvoices.class, "number", "amount", "dueDate", "asset", "description", "category", "tags"),
    usage(ImportUsage.class, "vault", "apiId", "calls", "requestId"),
    receipts(ImportReceipts.class, "party", "amount", "asset", "reference");

    private final Class<? extends Recipe> recipe;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of texts.
    private final List<String> columns;

    ImportKind(Class<? extends Recipe> recipe, String... columns) {
        this.recipe = recipe;
        this.columns = List.of(columns);
    }

    /** Those that say what to import into and how to read the file. */
    public List<Shape.Field> options() {
        return Stream.of(recipe, Reading.class)
                .flatMap(record -> Shape.of(record).fields().stream())
                .filter(field -> !Set.of("dryRun", "preview").contains(field.name()))
                .toList();
    }

    /** The options that each name a column's header. */
    public List<String> mapOptions() {
        return columns.stream().map(column -> Options.MAP + column).toList();
    }

    Class<? extends Recipe> recipe() {
        return recipe;
    }
}
