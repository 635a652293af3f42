package dev.bursar.server.imports.table;

import dev.bursar.server.imports.cell.Cell;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A column that an import looks for.
 *
 * @param headers what it is commonly headed, as {@link #key}s
 * @param vagueHeaders taken only if the file has none of the others
 */
public record ImportColumn(
        String name, boolean required, boolean summable, Set<String> headers, Set<String> vagueHeaders) {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** The headers are lists with commas between. */
    public static ImportColumn of(String name, String headers, String vagueHeaders) {
        return new ImportColumn(name, true, false, keys(name + ',' + headers), keys(vagueHeaders));
    }

    public ImportColumn optional() {
        return new ImportColumn(name, false, summable, headers, vagueHeaders);
    }

    /** One that a row of totals would add up. */
    public ImportColumn summed() {
        return new ImportColumn(name, required, true, headers, vagueHeaders);
    }

    /** A header without its case, spaces and punctuation. */
    static String key(String header) {
        String plain = Cell.of(header).plain().toLowerCase(Locale.ROOT);
        return PUNCTUATION
                .matcher(plain.replace("%", "percent").replace("#", "no"))
                .replaceAll("");
    }

    private static Set<String> keys(String headers) {
        return Arrays.stream(headers.split(",", -1))
                .map(ImportColumn::key)
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
    }
}
