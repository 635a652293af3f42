package dev.bursar.server.imports.table;

import dev.bursar.server.imports.cell.Cell;
import java.io.IOException;
import java.io.Reader;

/**
 * Feeds the parser a line at a time, so that it never reads ahead. That lets padding between rows be passed over here,
 * at a small part of what parsing it would cost, and lets a row's length be limited.
 */
final class TextLines extends Reader {
    /** The parser holds a whole row, at many times its length. */
    private static final int LONGEST_ROW = 1 << 18;

    private final Reader text;
    private final char separator;
    private final char[] block = new char[8192];
    private final char[] line = new char[LONGEST_ROW + 1];
    private int blockAt;
    private int blockEnd;
    private boolean afterReturn;
    private int lineAt;
    private int lineEnd;
    private boolean isPadding;
    private int rowLength;

    TextLines(Reader text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** To be called between rows. Returns how many it passed over that hold only blanks, separators and empty quotes. */
    int skipPadding() throws IOException {
        int rows = 0;
        rowLength = 0;
        while (nextLine() && isPadding) {
            rows++;
        }
        return rows;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (lineAt == lineEnd && !nextLine()) {
            return -1;
        }
        int count = Math.min(length, lineEnd - lineAt);
        rowLength += count;
        if (rowLength > LONGEST_ROW) {
            throw new IOException("The row is too long");
        }
        System.arraycopy(line, lineAt, buffer, offset, count);
        lineAt += count;
        return count;
    }

    /** Of a line that is too long, it keeps enough to show that. */
    private boolean nextLine() throws IOException {
        boolean quoted = false;
        boolean blank = true;
        lineAt = 0;
        lineEnd = 0;
        for (int c = next(); c >= 0; c = next()) {
            if (lineEnd < line.length) {
                line[lineEnd++] = (char) c;
            } else if (!blank) {
                break;
            }
            if (c == '\n') {
                break;
            }
            if (c == '"') {
                quoted = !quoted;
            } else if (blank) {
                blank = (!quoted && isSeparator(c)) || Cell.isBlank((char) c);
            }
        }
        isPadding = blank && !quoted;
        return lineEnd > 0;
    }

    /** Any of the usual ones, so that padding is padding under each separator that is tried. */
    private boolean isSeparator(int c) {
        return c == separator || c == ',' || c == ';' || c == '|';
    }

    /** Every line end comes as a line feed, after which the parser has no need to look further. */
    private int next() throws IOException {
        while (true) {
            if (blockAt >= blockEnd) {
                blockAt = 0;
                blockEnd = text.read(block);
                if (blockEnd < 0) {
                    return -1;
                }
            }
            char c = block[blockAt++];
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (!secondHalf) {
                return afterReturn ? '\n' : c;
            }
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
