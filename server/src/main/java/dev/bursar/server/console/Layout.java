package dev.bursar.server.console;

import static java.util.stream.Collectors.joining;

import dev.bursar.core.api.Target;
import dev.bursar.server.present.Currency;
import dev.bursar.server.present.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lays any view out as facts, and any list as a grid. */
public record Layout(Visit visit, Optional<Currency> currency) {
    static final String STATE = "State";

    public static Layout at(String path, Visit visit) {
        return new Layout(visit, visit.queries().currencyAt(path));
    }

    /** A block for the view's own values, and one for each part of it that has fields. What is not set is left out. */
    List<Block> blocks(String heading, Object view) {
        Fields fields = Fields.of(view);
        Layout inner = new Layout(visit, visit.queries().currencyOf(fields).or(() -> currency));
        List<Block.Fact> facts = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        fields.values().forEach((name, value) -> {
            if (value != null && Fields.isCompound(value)) {
                blocks.addAll(inner.blocks(Words.of(name), value));
            } else if (value instanceof List<?> items && hasFields(value)) {
                blocks.add(
                        0,
                        new Block(heading.isEmpty() || heading.equals(STATE) ? Words.of(name) : heading + ": " + name)
                                .grid(inner.grid(items), ""));
            } else if (value != null && !name.equals("id") && !value.equals(List.of())) {
                facts.add(new Block.Fact(Words.ofField(name), cell(name, fields)));
            }
        });
        if (!facts.isEmpty()) {
            blocks.add(0, new Block(heading).facts(facts));
        }
        return blocks;
    }

    Block.Grid grid(List<?> items) {
        return grid(items, null, row -> List.of());
    }

    /** With a collection, each row's first cell leads to its page there. */
    public Block.Grid grid(List<?> items, @Nullable String collection, Function<Fields, List<Link>> actions) {
        List<Fields> records = items.stream().map(Fields::of).toList();
        List<String> names =
                records.isEmpty() ? List.of() : columns(items.get(0).getClass(), records);
        List<Block.Row> rows = records.stream()
                .map(record -> {
                    List<GridCell> cells = new ArrayList<>(
                            names.stream().map(name -> cell(name, record)).toList());
                    if (collection != null) {
                        cells.set(
                                0,
                                GridCell.link(
                                        cells.get(0).text(),
                                        collection + '/' + cells.get(0).text()));
                    }
                    return new Block.Row(cells, actions.apply(record));
                })
                .toList();
        List<Block.Column> columns = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            columns.add(new Block.Column(Words.ofField(names.get(index)), alignDown(index, rows)));
        }
        return new Block.Grid(columns, rows);
    }

    /** Gives a column's kind, and has the dashes in a column of numbers line up with them. */
    private static String alignDown(int index, List<Block.Row> rows) {
        if (rows.stream().noneMatch(row -> row.cells().get(index).kind().equals(GridCell.NUMBER))) {
            return "text";
        }
        rows.forEach(row ->
                row.cells().set(index, new GridCell(row.cells().get(index).text(), null, GridCell.NUMBER)));
        return GridCell.NUMBER;
    }

    /** An event's or a result's values on one line. */
    String summary(Object record) {
        Fields fields = Fields.of(record);
        return fields.values().entrySet().stream()
                .filter(field -> !field.getKey().equals("asset")
                        && field.getValue() != null
                        && !hasFields(field.getValue())
                        && !List.of().equals(field.getValue()))
                .map(field -> Words.ofField(field.getKey()) + ": "
                        + cell(field.getKey(), fields).text())
                .collect(joining(" · "));
    }

    private GridCell cell(String name, Fields record) {
        Object value = record.find(name);
        if (value instanceof Target id
                && visit.hints().isLinked(id)
                && visit.queries().isInScope(id.source())) {
            return GridCell.link(id.value(), id.source());
        }
        if (value instanceof Enum<?> status && name.toLowerCase(Locale.ROOT).endsWith("status")) {
            return visit.hints().badge(status.name());
        }
        if (name.equals("type")
                && value instanceof String type
                && visit.books().catalog().events().byName().containsKey(type)) {
            return new GridCell(
                    Words.of(visit.books().catalog().events().byName().get(type).getSimpleName()), null, "name");
        }
        return GridCell.of(
                name,
                value,
                Currency.wholeNumber(value) == null
                        ? Optional.empty()
                        : visit.queries().currencyOf(name, record, currency));
    }

    /** One that is empty throughout, or too deep for a cell, is left out. */
    private List<String> columns(Class<?> view, List<Fields> records) {
        return visit.hints()
                .columnsOf(view, records.get(0).values().keySet())
                .filter(name -> records.stream().anyMatch(record -> record.find(name) != null)
                        && records.stream().noneMatch(record -> hasFields(record.find(name))))
                .toList();
    }

    private static boolean hasFields(@Nullable Object value) {
        return Fields.isCompound(value instanceof List<?> items && !items.isEmpty() ? items.get(0) : value);
    }
}
