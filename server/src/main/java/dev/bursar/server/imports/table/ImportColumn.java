package dev.bursar.server.imports.table;

import dev.bursar.server.imports.cell.Cell;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column that an import looks for.
 *
 * @param headers what it is commonly headed, as {@link #key}s
 * @param vagueHeaders taken only if the file has none of the others
 * @param standIn whose headers are taken if the file has none of either
 * @param namesGroups whether a report may give its value in a heading above each group of rows
 */
public record ImportColumn(
        String name,
        boolean required,
        boolean summable,
        Set<String> headers,
        Set<String> vagueHeaders,
        @Nullable ImportColumn standIn,
        boolean namesGroups) {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** The headers are lists with commas between. */
    public static ImportColumn of(String name, String headers, String vagueHeaders) {
        return new ImportColumn(name, true, false, keys(name + ',' + headers), keys(vagueHeaders), null, false);
    }

    public ImportColumn optional() {
        return new ImportColumn(name, false, summable, headers, vagueHeaders, standIn, namesGroups);
    }

    /** One that a row of totals would add up. */
    public ImportColumn summed() {
        return new ImportColumn(name, required, true, headers, vagueHeaders, standIn, namesGroups);
    }

    public ImportColumn namingGroups() {
        return new ImportColumn(name, required, summable, headers, vagueHeaders, standIn, true);
    }

    public ImportColumn ownNameIsVague() {
        Set<String> own = Set.of(key(name));
        Set<String> vague = Stream.concat(vagueHeaders.stream(), own.stream()).collect(Collectors.toUnmodifiableSet());
        return new ImportColumn(name, required, summable, less(headers, own), vague, standIn, namesGroups);
    }

    public ImportColumn orElse(ImportColumn other) {
        return new ImportColumn(name, required, summable, headers, vagueHeaders, other, namesGroups);
    }

    /** The same column under the headers of its stand-in, if it has one. */
    public ImportColumn fallenBack() {
        return standIn == null
                ? this
                : new ImportColumn(name, required, summable, standIn.headers, standIn.vagueHeaders, null, namesGroups);
    }

    public ImportColumn without(Set<String> keys) {
        return new ImportColumn(
                name,
                required,
                summable,
                less(headers, keys),
                less(vagueHeaders, keys),
                standIn == null ? null : standIn.without(keys),
                namesGroups);
    }

    /** A header without its case, accents, spaces and punctuation. */
    public static String key(String header) {
        String plain = Normalizer.normalize(Cell.of(header).plain().toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
        return PUNCTUATION
                .matcher(plain.replace("%", "percent").replace("#", "no"))
                .replaceAll("");
    }

    private static Set<String> less(Set<String> keys, Set<String> unwanted) {
        return keys.stream().filter(key -> !unwanted.contains(key)).collect(Collectors.toUnmodifiableSet());
    }

    private static Set<String> keys(String headers) {
        return Arrays.stream(headers.split(",", -1))
                .map(ImportColumn::key)
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
    }
}
