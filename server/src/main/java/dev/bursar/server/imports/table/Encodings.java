package dev.bursar.server.imports.table;

import static dev.bursar.core.api.CommonError.MalformedRequest;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Binder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells a text file's encoding. */
final class Encodings {
    private static final int SAMPLE_BYTES = 4096;

    private Encodings() {}

    static Charset of(byte[] file, @Nullable String asked, ImportFindings findings) {
        Charset charset = asked == null ? marked(file) : named(asked);
        if (charset == null) {
            if (firstBadRow(file, StandardCharsets.UTF_8) == 0) {
                return StandardCharsets.UTF_8;
            }
            findings.warn("The file is not Unicode, and was read as Windows-1252. If that is wrong, send encoding=.");
            charset = Charset.forName("windows-1252");
        }
        int row = firstBadRow(file, charset);
        if (row > 0) {
            throw findings.fatal(
                    row,
                    "InvalidEncoding",
                    "This is not " + charset + " text. Name the file's encoding with encoding=.");
        }
        return charset;
    }

    static boolean startsWith(byte[] file, int... mark) {
        return file.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> file[i] == (byte) mark[i]);
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    MalformedRequest,
                    "encoding must be one such as UTF-8 or windows-1250, but is %s.",
                    Binder.quote(name));
        }
    }

    private static @Nullable Charset marked(byte[] file) {
        if (startsWith(file, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(file, 0xFF, 0xFE, 0, 0) || startsWith(file, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(file, 0xFF, 0xFE) || startsWith(file, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        // Digits and separators have a zero byte each in UTF-16, and always on the same side.
        int sample = Math.min(file.length, SAMPLE_BYTES);
        int lean = IntStream.range(0, sample)
                .filter(i -> file[i] == 0)
                .map(i -> i % 2 == 0 ? -1 : 1)
                .sum();
        return Math.abs(lean) <= sample / 16 ? null : lean > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /** The line of the first byte that does not decode, or 0. */
    private static int firstBadRow(byte[] file, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(file);
        CharBuffer out = CharBuffer.allocate(SAMPLE_BYTES);
        int row = 1;
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
            row += (int) out.flip().chars().filter(c -> c == '\n').count();
        } while (result.isOverflow());
        return result.isError() ? row : 0;
    }
}
