package dev.bursar.core.console.screen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A row for each item. On a phone a row keeps its first column, its amount and its status on top, with the other columns
 * in small print beneath. A column that is empty throughout is left out.
 */
public final class DataTable<T> implements Part {
    public enum Role {
        LEAD,
        TEXT,
        NUMBER,
        AMOUNT,
        STATUS
    }

    public record TableColumn(String label, Role role, List<Shown> cells) {
        public String styles() {
            return role.name().toLowerCase(Locale.ROOT) + "-cell";
        }
    }

    private final List<T> items;
    private final List<TableColumn> columns = new ArrayList<>();
    private final Map<String, Shown> totals = new HashMap<>();
    private List<List<Action>> actions = List.of();
    private String ifEmpty = "";

    private DataTable(List<T> items) {
        this.items = items;
    }

    public static <T> DataTable<T> of(List<T> items) {
        return new DataTable<>(items);
    }

    /** The first one names the row. */
    public DataTable<T> column(String label, Function<T, Shown> cell) {
        return add(label, columns.isEmpty() ? Role.LEAD : Role.TEXT, cell);
    }

    public DataTable<T> number(String label, Function<T, Shown> cell) {
        return add(label, Role.NUMBER, cell);
    }

    /** The one number that matters most. */
    public DataTable<T> amount(String label, Function<T, Shown> cell) {
        return add(label, Role.AMOUNT, cell);
    }

    public DataTable<T> status(String label, Function<T, Shown> cell) {
        return add(label, Role.STATUS, cell);
    }

    /** Buttons at the end of each row. The rules are not asked about them, so offer only what the row's state allows. */
    public DataTable<T> actions(Function<T, List<Action>> ofRow) {
        actions = items.stream()
                .map(item -> ofRow.apply(item).stream().map(Action::inRow).toList())
                .toList();
        return this;
    }

    /** A sum beneath the column with this label. */
    public DataTable<T> total(String label, Shown sum) {
        totals.put(label, sum);
        return this;
    }

    /** What to say in place of no rows. Without it, an empty table is not drawn. */
    public DataTable<T> ifEmpty(String sentence) {
        ifEmpty = sentence;
        return this;
    }

    public String ifEmpty() {
        return ifEmpty;
    }

    public int size() {
        return items.size();
    }

    public List<TableColumn> columns() {
        return columns;
    }

    public Map<String, Shown> totals() {
        return totals;
    }

    public List<Action> actionsOf(int row) {
        return Action.present(actions.get(row));
    }

    public boolean hasActions() {
        return actions().anyMatch(Action::isPresent);
    }

    @Override
    public Stream<Action> actions() {
        return actions.stream().flatMap(List::stream);
    }

    @Override
    public boolean isEmpty() {
        return items.isEmpty() && ifEmpty.isEmpty();
    }

    private DataTable<T> add(String label, Role role, Function<T, Shown> cell) {
        List<Shown> cells = items.stream().map(cell).toList();
        if (role == Role.LEAD || !cells.stream().allMatch(Shown.NONE::equals)) {
            columns.add(new TableColumn(label, role, cells));
        }
        return this;
    }
}
