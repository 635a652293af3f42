package dev.bursar.server.imports.table;

import static dev.bursar.core.api.CommonError.RequestTooLarge;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.server.imports.cell.Cell;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A text file, split at one separator. */
final class TextGrid implements Grid {
    /** Of rows that only the parser can tell to be empty, such as those of {@code =""}. */
    private static final int MOST_PARSED_EMPTY_CELLS = 500_000;

    private static final Pattern DECLARED =
            Pattern.compile("(?i)\\x{FEFF}*(?:\"?sep=([^\"\\r\\n])\"?[,;\\t| ]*(?:\\r*\\n|\\r))?");

    private final byte[] file;
    private final Charset charset;
    private final int skipped;
    private final char separator;

    private TextGrid(byte[] file, Charset charset, int skipped, char separator) {
        this.file = file;
        this.charset = charset;
        this.skipped = skipped;
        this.separator = separator;
    }

    /** One grid for each separator that the file may have. A spreadsheet shows no row for a {@code sep=} line. */
    static List<Grid> candidates(byte[] file, Charset charset) {
        Matcher start = DECLARED.matcher(new String(file, 0, Math.min(file.length, 256), charset));
        int skipped = start.lookingAt() ? start.end() : 0;
        return requireNonNullElse(start.group(1), ",;\t|")
                .chars()
                .<Grid>mapToObj(separator -> new TextGrid(file, charset, skipped, (char) separator))
                .toList();
    }

    @Override
    public void scan(Predicate<Line> visitor, ImportFindings findings) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        int row = 0;
        long emptyCells = 0;
        Reader decoded = new InputStreamReader(new ByteArrayInputStream(file), charset);
        try (TextLines text = new TextLines(decoded, separator)) {
            long unused = decoded.skip(skipped);
            row += text.skipPadding();
            for (CSVRecord record : CSVParser.parse(text, format)) {
                Line line = new Line(++row, record.stream().map(Cell::of).toList());
                if (line.isEmpty()) {
                    emptyCells += record.size();
                    require(
                            emptyCells <= MOST_PARSED_EMPTY_CELLS,
                            RequestTooLarge,
                            "The file has too many rows that only look filled. Delete its empty rows.");
                } else if (!visitor.test(line)) {
                    return;
                }
                row += text.skipPadding();
            }
        } catch (IOException | UncheckedIOException e) {
            throw findings.fatal(
                    row + 1,
                    "UnreadableFile",
                    "A quotation mark in this row is never closed, or the row is longer than 256 KiB.");
        }
    }

    @Override
    public Optional<Character> separator() {
        return Optional.of(separator);
    }
}
