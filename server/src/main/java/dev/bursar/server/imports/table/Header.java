package dev.bursar.server.imports.table;

import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row, taken as the header: which of its cells could head each column. */
record Header(Line line, Map<ImportColumn, List<Integer>> candidates) {
    private static final int LONGEST = 256;
    /** As in "Amount (USD)". "Amount (cents)" and "Amount (000s)" must not pass for amounts. */
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.+?)(?: IN)?[ _]*[ _(\\[]([A-Z]{3}|[A-Z]{0,2}\\p{Sc}|%)[)\\]]?");

    private static final Set<String> CURRENCIES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());

    static Header of(Line line, List<ImportColumn> columns, Map<String, String> mapped) {
        List<String> keys = new ArrayList<>();
        List<String> bareKeys = new ArrayList<>();
        line.cells().stream().limit(WorkbookLimits.MOST_COLUMNS).forEach(cell -> {
            String text = cell.text().length() > LONGEST ? "" : cell.plain();
            Matcher unit = withUnit(text);
            keys.add(ImportColumn.key(text));
            bareKeys.add(unit == null ? "" : ImportColumn.key(unit.group(1)));
        });
        Set<String> taken = mapped.values().stream().map(ImportColumn::key).collect(Collectors.toSet());
        Map<ImportColumn, List<Integer>> candidates = new LinkedHashMap<>();
        for (ImportColumn column : columns) {
            String named = mapped.get(column.name());
            List<Set<String>> ranks = named == null
                    ? List.of(column.headers(), column.vagueHeaders())
                    : List.of(Set.of(ImportColumn.key(named)));
            ranks.stream()
                    .map(rank -> IntStream.range(0, keys.size())
                            .filter(i -> !keys.get(i).isEmpty() && (named != null || !taken.contains(keys.get(i))))
                            .filter(i -> rank.contains(keys.get(i))
                                    || (named == null && column.summable() && rank.contains(bareKeys.get(i))))
                            .boxed()
                            .toList())
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .ifPresent(found -> candidates.put(column, found));
        }
        return new Header(line, candidates);
    }

    /** The currency that a header names, or empty. */
    static String unitOf(String header) {
        Matcher unit = withUnit(header);
        return unit == null ? "" : unit.group(2);
    }

    /** How much it looks like the header. */
    int score() {
        return candidates.keySet().stream()
                .mapToInt(column -> column.required() || column.summable() ? 100 : 1)
                .sum();
    }

    private static @Nullable Matcher withUnit(String header) {
        Matcher unit = WITH_UNIT.matcher(header.toUpperCase(Locale.ROOT));
        return unit.matches() && (!unit.group(2).matches("[A-Z]{3}") || CURRENCIES.contains(unit.group(2)))
                ? unit
                : null;
    }
}
