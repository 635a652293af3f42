package dev.bursar.server.console;

import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.server.imports.ImportKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The inputs of an import's form. Each has the name of its option, so a link can fill it in. */
record ImportInputs(Visit visit, ImportKind kind) {
    private static final Map<String, String> COLUMNS =
            Map.of("shareBps", "Share in hundredths of a percent", "apiId", "API", "endToEndId", "Payment");

    static String labelOf(String column) {
        return COLUMNS.getOrDefault(column, Words.of(column));
    }

    List<Input> inView() {
        List<Input> inputs = new ArrayList<>(kind.guide().options(visit));
        inputs.add(
                0,
                Input.of(
                        "file",
                        "File",
                        Input.Control.FILE,
                        "",
                        true,
                        kind.columns().isEmpty()
                                ? ""
                                : "A spreadsheet can be CSV or Excel (xlsx), with up to 50,000 rows."));
        inputs.add(Input.hidden(Form.ONCE, UUID.randomUUID().toString()));
        return inputs;
    }
    /** How to read a table. Few files need any of these, and a problem names the one that would help. */
    List<Input> folded() {
        if (kind.columns().isEmpty()) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(
                                choice(
                                        "decimal",
                                        "Decimal mark",
                                        Input.Control.SELECT,
                                        new Choice("", "Tell from the file"),
                                        new Choice("point", "Point, as in 1,234.50"),
                                        new Choice("comma", "Comma, as in 1.234,50")),
                                choice(
                                        "dateOrder",
                                        "Order of dates",
                                        Input.Control.SELECT,
                                        new Choice("", "Tell from the file"),
                                        new Choice("DMY", "Day first"),
                                        new Choice("MDY", "Month first")),
                                choice(
                                        "duplicates",
                                        "Repeated rows",
                                        Input.Control.SELECT,
                                        new Choice("", "Show them as problems"),
                                        new Choice("sum", "Add them up"),
                                        new Choice("allow", "Book them again")),
                                choice(
                                        "skip",
                                        "Rows to leave out",
                                        Input.Control.CHECKBOXES,
                                        new Choice(
                                                "RowNotEligible",
                                                "Those not to be booked, such as paid, failed or cancelled ones"),
                                        new Choice("Duplicate", "Those that repeat another"),
                                        new Choice("PartyNotFound", "Those of unknown parties")),
                                text("ignore", "Columns to pass over", "Their headers, with commas between."),
                                text("sheet", "Sheet", "Its name, if the table is not on the first."),
                                text("encoding", "Encoding", "Such as ISO-8859-2, if letters come out wrong.")),
                        kind.columns().stream()
                                .map(column ->
                                        text("map." + column, "Header for " + Words.lowered(labelOf(column)), "")))
                .toList();
    }
    /** The label of each option that the form shows. */
    Map<String, String> labels() {
        return Stream.concat(inView().stream(), folded().stream())
                .filter(input -> !input.label().isEmpty())
                .collect(Collectors.toMap(Input::name, Input::label));
    }

    private Input text(String name, String label, String hint) {
        return Input.of(name, label, Input.Control.TEXT, visit.parameter(name), false, hint);
    }

    private Input choice(String name, String label, Input.Control control, Choice... choices) {
        return Input.of(name, label, control, visit.parameter(name), false, "").withChoices(List.of(choices));
    }
}
