package dev.bursar.server.imports;

import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.DecimalMark;
import dev.bursar.server.imports.cell.Figure;
import dev.bursar.server.imports.table.ImportColumn;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words that mean one thing. Case, accents, punctuation, digits and endings of gender or number do not count. */
public record Vocabulary(Set<String> stems) {
    private static final int LONGEST = 100;
    private static final int SHORTEST_STEM = 4;
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    public static final Vocabulary YES = of("yes, y, true, x, ja, j, wahr, oui, o, vrai, sí, s, verdadero, waar");
    public static final Vocabulary NO = of("no, n, false, none, n/a, nein, falsch, non, faux, falso, nee, onwaar");

    /** The words have commas between. */
    public static Vocabulary of(String words) {
        return new Vocabulary(
                Arrays.stream(words.split(",", -1)).map(Vocabulary::stem).collect(Collectors.toUnmodifiableSet()));
    }

    public Vocabulary and(Vocabulary more) {
        return new Vocabulary(
                Stream.concat(stems.stream(), more.stems.stream()).collect(Collectors.toUnmodifiableSet()));
    }

    public boolean has(Cell cell) {
        return cell.text().length() <= LONGEST && stems.contains(stem(cell.plain()));
    }

    /** Whether a cell holds anything but nothing, zero or a no. */
    public static boolean isSet(Cell cell) {
        Figure figure = Figure.of(cell);
        return figure == null
                ? !cell.isEmpty() && !NO.has(cell)
                : Arrays.stream(DecimalMark.values())
                        .map(figure::with)
                        .anyMatch(value -> value != null && value.signum() != 0);
    }

    private static String stem(String word) {
        String key = DIGITS.matcher(ImportColumn.key(word)).replaceAll("");
        int end = key.length();
        while (end > SHORTEST_STEM && "aeos".indexOf(key.charAt(end - 1)) >= 0) {
            end--;
        }
        return key.isEmpty() ? word.strip() : key.substring(0, end);
    }
}
