package dev.bursar.server.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.server.imports.ImportKind;
import dev.bursar.server.imports.Imported;
import dev.bursar.server.imports.Imports;
import dev.bursar.server.imports.table.ImportRejection;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** An import is checked by a dry run, and then confirmed. The file stays in the browser between the two, so any node will do. */
record ImportPage(Visit visit, ImportKind kind) {
    static final String PATH = "/import";

    static Screen choice(List<ImportKind> known) {
        List<Block.Row> kinds = known.stream()
                .map(kind -> new Block.Row(
                        List.of(
                                GridCell.link(Words.of(kind.name()), PATH + '/' + kind.name()),
                                GridCell.text(kind.rowInWords())),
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

    static ImportPage of(Visit visit, List<ImportKind> known) {
        return known.stream()
                .filter(kind -> visit.path().equals(PATH + '/' + kind.name()))
                .findFirst()
                .map(kind -> new ImportPage(visit, kind))
                .orElseThrow(() -> new Refusal(
                        CommonError.MalformedRequest,
                        "kind must be one of %s.",
                        known.stream().map(ImportKind::name).toList()));
    }

    Screen form() {
        visit.credential()
                .scopes()
                .requireCommand(visit.books()
                        .catalog()
                        .commands()
                        .routeOf(kind.command())
                        .post()
                        .path());
        List<Form.Input> inputs = new ArrayList<>(List.of(new Form.Input(
                "file",
                "File",
                "file",
                "",
                true,
                "Of up to 50,000 rows. A table may be CSV, TSV or xlsx",
                null,
                List.of())));
        Slot.of(kind.options(), visit).forEach(slot -> inputs.add(slot.input("", "", null)));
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
        return new Screen("Import " + kind.name())
                .below("Import", PATH)
                .add(new Block("")
                        .note(
                                kind.rowInWords()
                                        + " Leave the options empty unless a problem names one. Skip takes the codes of problems whose rows to leave out, and Ignore the headers of columns to pass over, with commas between.")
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
                            .grid(Layout.at("", visit).grid(rejection.problems()), ""));
        }
    }

    private Screen read(Imported file, boolean checking) {
        List<Block.Fact> totals =
                new ArrayList<>(List.of(new Block.Fact("Rows", GridCell.of("rows", file.rows(), Optional.empty()))));
        if (file.skipped() > 0) {
            totals.add(new Block.Fact("Rows left out", GridCell.of("skipped", file.skipped(), Optional.empty())));
        }
        Integer unmatched = file.unmatched();
        if (unmatched != null) {
            totals.add(new Block.Fact("Matched", GridCell.of("matched", file.rows() - unmatched, Optional.empty())));
            totals.add(new Block.Fact("Unmatched", GridCell.of("unmatched", unmatched, Optional.empty())));
        }
        file.totals()
                .forEach((asset, total) -> totals.add(new Block.Fact(
                        "Total", GridCell.of("total", total, visit.queries().currencyAt("/assets/" + asset)))));
        file.warnings().forEach(warning -> totals.add(new Block.Fact("Warning", GridCell.text(warning))));
        Screen screen =
                new Screen("").add(new Block(checking ? "Ready, and not yet stored" : "Imported").facts(totals));
        if (file.columns().isEmpty()) {
            return screen;
        }
        screen.add(new Block("Columns as read")
                .facts(file.columns().entrySet().stream()
                        .map(column -> new Block.Fact(Words.of(column.getKey()), GridCell.text(column.getValue())))
                        .toList()));
        return screen;
    }
}
