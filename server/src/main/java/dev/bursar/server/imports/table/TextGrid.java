package dev.bursar.server.imports.table;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.server.imports.cell.Cell;
import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A text file, split at one separator. */
final class TextGrid implements Grid {
    private static final int LONGEST_ROW = 1 << 18;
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
        try (RowLimit text = new RowLimit(new InputStreamReader(new ByteArrayInputStream(file), charset))) {
            long unused = text.skip(skipped);
            for (CSVRecord record : CSVParser.parse(text, format)) {
                text.sinceRow = 0;
                Line line = new Line(++row, record.stream().map(Cell::of).toList());
                if (!line.isEmpty() && !visitor.test(line)) {
                    return;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw findings.fatal(
                    row + 1,
                    "UnreadableFile",
                    "A quotation mark in this row is never closed, or the row is longer than 256 KiB.");
        }
    }

    @Override
    public boolean canSlip() {
        return true;
    }

    /** The parser holds a whole row, at many times its length. */
    private static final class RowLimit extends FilterReader {
        private int sinceRow;

        RowLimit(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (sinceRow > LONGEST_ROW) {
                throw new IOException("The row is too long");
            }
            int read = super.read(buffer, offset, length);
            sinceRow += read;
            return read;
        }
    }
}
