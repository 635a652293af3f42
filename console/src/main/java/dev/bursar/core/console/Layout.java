package dev.bursar.core.console;

import static java.util.stream.Collectors.joining;

import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Id;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.present.Currency;
import dev.bursar.core.present.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays any view out as facts, and any list as a table, for what has no page of its own. */
public record Layout(Visit visit, Optional<Currency> currency) {
    private static final int MOST_COLUMNS = 7;

    public static Layout at(String path, Visit visit) {
        return new Layout(visit, visit.queries().currencyAt(path));
    }

    /** A card for the view's own values, and one for each part of it that has fields. What is not set is left out. */
    public List<Card> cards(String heading, Object view) {
        Fields fields = Fields.of(view);
        Layout inner = new Layout(visit, visit.queries().currencyOf(fields).or(() -> currency));
        Facts facts = new Facts();
        List<Card> cards = new ArrayList<>(List.of(new Card(heading, facts)));
        fields.values().forEach((name, value) -> {
            if (value != null && Fields.isCompound(value)) {
                cards.addAll(inner.cards(labelOf(view, name), value));
            } else if (value instanceof List<?> items && hasFields(value)) {
                cards.add(new Card(labelOf(view, name), inner.table(items)));
            } else if (!name.equals("id")) {
                facts.add(labelOf(view, name), value(view, name));
            }
        });
        return cards;
    }

    public <T> DataTable<T> table(List<T> items) {
        DataTable<T> table = DataTable.of(items);
        boolean hasAmount = false;
        for (String name : items.isEmpty()
                ? Set.<String>of()
                : Fields.of(items.get(0)).values().keySet()) {
            List<Object> values = items.stream()
                    .flatMap(item -> Stream.ofNullable(Fields.of(item).find(name)))
                    .toList();
            String label = labelOf(items.get(0), name);
            Function<T, Shown> cell = item -> value(item, name);
            if (values.isEmpty() || values.stream().anyMatch(Layout::hasFields)) {
                continue;
            }
            if (name.equals("status") && !table.columns().isEmpty()) {
                table.status(label, cell);
            } else if (table.columns().size() < MOST_COLUMNS) {
                boolean money = Currency.wholeNumber(values.get(0)) != null;
                if (table.columns().isEmpty()
                        || !(money || values.get(0) instanceof Number || values.get(0) instanceof Bps)) {
                    table.column(label, cell);
                } else if (money && !hasAmount) {
                    hasAmount = true;
                    table.amount(label, cell);
                } else {
                    table.number(label, cell);
                }
            }
        }
        return table;
    }

    /** An event's, a command's or a result's values on one line. */
    public String summary(Object record) {
        return Fields.of(record).values().entrySet().stream()
                .filter(field -> !Set.of("asset", "id", "postings").contains(field.getKey()))
                .flatMap(field -> Stream.of(value(record, field.getKey()))
                        .filter(value -> !value.equals(Shown.NONE))
                        .map(value -> labelOf(record, field.getKey()) + ": " + value))
                .collect(joining(" · "));
    }

    public Shown value(Object record, String name) {
        Fields fields = Fields.of(record);
        Object value = fields.find(name);
        Lexicon.FieldWords words = visit.site().words().wordsOf(record.getClass(), name);
        if (value != null && words != null && words.value() != null) {
            return words.value().of(visit, value, fields);
        }
        return visit.show()
                .any(
                        name,
                        value,
                        value == null || value instanceof Id || value instanceof String
                                ? Optional.empty()
                                : visit.queries().currencyOf(name, fields, currency));
    }

    private String labelOf(Object record, String field) {
        return visit.site().words().labelOf(record.getClass(), field);
    }

    private static boolean hasFields(@Nullable Object value) {
        return Fields.isCompound(value instanceof List<?> items && !items.isEmpty() ? items.get(0) : value);
    }
}
