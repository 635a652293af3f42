package dev.bursar.server.console;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.catalog.Binder;
import dev.bursar.server.imports.ImportKind;
import dev.bursar.server.imports.Imported;
import dev.bursar.server.imports.Imports;
import dev.bursar.server.imports.table.ImportRejection;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** An import is checked by a dry run, and then confirmed. The file stays in the browser between the two, so any node will do. */
record ImportPage(Visit visit, ImportKind kind) {
    static final String PATH = "/import";

    private static final Map<ImportKind, String> ABOUT = Map.of(
            ImportKind.holders,
                    "An offering's cap table: a holder, and its share in percent, in basis points or in units.",
            ImportKind.reports, "An offering's revenue: a period and an amount.",
            ImportKind.invoices, "Your receivables: a number, an amount, a due date and an asset.",
            ImportKind.usage, "API calls to charge to vaults: a vault, an API, the calls and perhaps a request id.",
            ImportKind.receipts, "Money that has come in, for a treasurer: a party, an amount and an asset.");

    static Screen choice() {
        List<Block.Row> kinds = Arrays.stream(ImportKind.values())
                .map(kind -> new Block.Row(
                        List.of(
                                GridCell.link(Words.of(kind.name()), PATH + '/' + kind),
                                GridCell.text(requireNonNull(ABOUT.get(kind)))),
                        List.of()))
                .toList();
        return new Screen("Import")
                .add(new Block("")
                        .grid(
                                new Block.Grid(
                                        List.of(
                                                new Block.Column("Kind", "text"),
                                                new Block.Column("Each row holds", "text")),
                                        kinds),
                                ""));
    }

    static ImportPage of(Visit visit) {
        record Chosen(ImportKind kind) {}
        return new ImportPage(
                visit,
                Binder.bind(Chosen.class, Map.of("kind", visit.path().substring(PATH.length() + 1)))
                        .kind());
    }

    Screen form() {
        List<Form.Input> inputs = new ArrayList<>(List.of(new Form.Input(
                "file", "File", "file", "", true, "CSV, TSV or xlsx, of up to 50,000 rows", null, List.of())));
        Slot.of(kind.options()).forEach(slot -> inputs.add(slot.input("", "", null)));
        kind.mapOptions()
                .forEach(option -> inputs.add(new Form.Input(
                        option,
                        "Header for "
                                + Words.of(option.substring(option.indexOf('.') + 1))
                                        .toLowerCase(Locale.ROOT),
                        "text",
                        "",
                        false,
                        "",
                        null,
                        List.of())));
        Form form = new Form(
                Link.href(visit.path(), Map.of()),
                inputs,
                "Import",
                UUID.randomUUID().toString(),
                null);
        return new Screen("Import " + kind)
                .below("Import", PATH)
                .add(new Block("")
                        .note(ABOUT.get(kind) + " Leave the options empty unless a problem names one.")
                        .form(form));
    }

    Screen run(Imports imports, HttpServletRequest request, HttpServletResponse response) {
        Map<String, String> options = new HashMap<>(visit.parameters());
        boolean checking = options.remove(CommandPage.PREVIEW) != null;
        String once = options.remove(CommandPage.ONCE);
        options.putAll(Map.of("dryRun", Boolean.toString(checking), "preview", Boolean.toString(checking)));
        try {
            return read(
                    imports.run(visit.credential(), null, kind, options, checking ? null : once, request, response),
                    checking);
        } catch (ImportRejection rejection) {
            response.setStatus(rejection.problem().status());
            return new Screen("")
                    .add(new Block("Problems")
                            .note("Nothing was stored. Mend these and check again.")
                            .grid(Layout.at("", visit.queries()).grid(rejection.problems()), ""));
        }
    }

    private Screen read(Imported file, boolean checking) {
        List<Block.Fact> totals =
                new ArrayList<>(List.of(new Block.Fact("Rows", GridCell.of("rows", file.rows(), Optional.empty()))));
        file.totals()
                .forEach((asset, total) -> totals.add(new Block.Fact(
                        "Total", GridCell.of("total", total, visit.queries().currencyAt("/assets/" + asset)))));
        file.warnings().forEach(warning -> totals.add(new Block.Fact("Warning", GridCell.text(warning))));
        Screen screen =
                new Screen("").add(new Block(checking ? "Ready, and not yet stored" : "Imported").facts(totals));
        screen.add(new Block("Columns as read")
                .facts(file.columns().entrySet().stream()
                        .map(column -> new Block.Fact(Words.of(column.getKey()), GridCell.text(column.getValue())))
                        .toList()));
        return screen;
    }
}
