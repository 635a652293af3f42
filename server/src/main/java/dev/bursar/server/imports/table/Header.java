package dev.bursar.server.imports.table;

import dev.bursar.server.imports.cell.Cell;
import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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

    private static final Pattern OF_A_CURRENCY = Pattern.compile(
            "(?!.*(?:amount|total|rate|betrag|kurs|montant|taux|importe|cambio|bedrag|koers|datum|date))(?:.*(?:currency|currencycode|ccy|wahrung|valuta)|(?:currency|devise|moneda|divisa).*)");

    private static final Pattern DATEV_REMARK = Pattern.compile("(?i) ?\\(ohne (?:Soll|BU)[^)]*\\)");
    private static final Pattern SPELLED_UMLAUT = Pattern.compile("(?<=[aou])e(?=..)");

    private static final Set<String> CURRENCIES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());

    static Header of(Line line, List<ImportColumn> columns, Map<String, String> mapped) {
        List<String> keys = new ArrayList<>();
        List<String> bareKeys = new ArrayList<>();
        line.cells().stream().limit(WorkbookLimits.MOST_COLUMNS).forEach(cell -> {
            String text = cell.text().length() > LONGEST ? "" : cell.plain();
            Matcher unit = withUnit(text);
            keys.add(key(DATEV_REMARK.matcher(text).replaceFirst("")));
            bareKeys.add(unit == null ? "" : key(unit.group(1)));
        });
        Set<String> taken = mapped.values().stream().map(Header::key).collect(Collectors.toSet());
        Map<ImportColumn, List<Integer>> candidates = new LinkedHashMap<>();
        for (ImportColumn column : columns) {
            String named = mapped.get(column.name());
            List<Set<String>> ranks = named == null
                    ? List.of(folded(column.headers()), folded(column.vagueHeaders()))
                    : List.of(Set.of(key(DATEV_REMARK.matcher(named).replaceFirst(""))));
            ranks.stream()
                    .map(rank -> IntStream.range(0, keys.size())
                            .filter(i -> !keys.get(i).isEmpty() && (named != null || !taken.contains(keys.get(i))))
                            .filter(i -> rank.contains(keys.get(i))
                                    || (named == null && column.summable() && rank.contains(bareKeys.get(i))))
                            .boxed()
                            .toList())
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .or(() -> named == null && column.name().equals("asset")
                            ? otherCurrencyColumns(line, keys, taken)
                            : Optional.empty())
                    .ifPresent(found -> candidates.put(column, found));
        }
        return new Header(line, candidates);
    }

    /** A header that no list knows, such as "Payout Run Currency". One such as "Amount in currency" holds figures. */
    private static Optional<List<Integer>> otherCurrencyColumns(Line line, List<String> keys, Set<String> taken) {
        return Optional.of(IntStream.range(0, keys.size())
                        .filter(i -> !taken.contains(keys.get(i))
                                && OF_A_CURRENCY.matcher(keys.get(i)).matches()
                                && !line.cell(i).plain().matches("(?i).* (?:in|en) .*"))
                        .boxed()
                        .toList())
                .filter(found -> !found.isEmpty());
    }

    /** The currency that a header names, or empty. */
    static String unitOf(String header) {
        Matcher unit = withUnit(header);
        return unit == null ? "" : unit.group(2);
    }

    static boolean isCurrency(String code) {
        return CURRENCIES.contains(code);
    }

    /** How much it looks like the header. Between rows that name as many columns, the one with more words does. */
    long score() {
        if (line.cell(0).text().matches("EXTF|DTVF")) {
            // DATEV describes the batch in a line above the header.
            return 0;
        }
        long named = candidates.keySet().stream()
                .mapToInt(column -> column.required() || column.summable() ? 100 : 1)
                .sum();
        List<Cell> filled = line.cells().stream()
                .limit(WorkbookLimits.MOST_COLUMNS)
                .filter(cell -> !cell.isEmpty())
                .toList();
        long words = filled.stream().filter(cell -> !SourceRow.isNumber(cell)).count();
        // A row of data may hold a word such as "Payment".
        boolean isData = words < filled.size() && named < 200;
        return (isData ? 0 : named << 20) + words;
    }

    /** Whether a later row is this header again, as at the top of each page. */
    boolean isRepeatedBy(Line other) {
        return candidates.values().stream()
                .flatMap(List::stream)
                .allMatch(at ->
                        line.cell(at).text().equalsIgnoreCase(other.cell(at).text()));
    }

    /** "Fälligkeit", "Faelligkeit" and "Falligkeit" are one. */
    private static String key(String header) {
        return fold(ImportColumn.key(header));
    }

    private static String fold(String key) {
        return SPELLED_UMLAUT.matcher(RowWording.unaccented(key)).replaceAll("");
    }

    private static Set<String> folded(Set<String> keys) {
        return keys.stream().map(Header::fold).collect(Collectors.toSet());
    }

    private static @Nullable Matcher withUnit(String header) {
        Matcher unit = WITH_UNIT.matcher(header.toUpperCase(Locale.ROOT));
        return unit.matches() && (!unit.group(2).matches("[A-Z]{3}") || CURRENCIES.contains(unit.group(2)))
                ? unit
                : null;
    }
}
