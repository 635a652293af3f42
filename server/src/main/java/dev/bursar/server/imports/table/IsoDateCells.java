package dev.bursar.server.imports.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A workbook may hold a date as ISO text, in a cell of type "d". The reader knows no such type, but it reads text. */
final class IsoDateCells {
    private static final int LONGEST_TAG = 256;
    private static final Pattern DATE_CELL = Pattern.compile("(<(?:\\w+:)?c\\s(?:[^<]*\\s)?t=)[\"']d[\"']");

    /** As in a count of days, midnight stands for a date with no time. */
    private static final Pattern MIDNIGHT = Pattern.compile("T00:00(?::00(?:\\.0+)?)?Z?(?=<)");

    private IsoDateCells() {}

    /** The workbook must have passed {@link WorkbookLimits}. */
    static byte[] asText(byte[] workbook) throws IOException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipFile parts = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream zip = new ZipOutputStream(copy)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry part : Collections.list(parts.getEntries())) {
                zip.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream in = new BufferedInputStream(parts.getInputStream(part))) {
                    retype(in, new BufferedOutputStream(zip));
                }
            }
        }
        return copy.toByteArray();
    }

    private static void retype(InputStream in, OutputStream out) throws IOException {
        boolean inDate = false;
        for (String piece = upToTagEnd(in); !piece.isEmpty(); piece = upToTagEnd(in)) {
            Matcher cell = DATE_CELL.matcher(piece);
            inDate = (inDate || cell.find()) && !piece.endsWith("c>");
            String written =
                    inDate ? MIDNIGHT.matcher(cell.replaceFirst("$1'str'")).replaceFirst("") : piece;
            out.write(written.getBytes(ISO_8859_1));
        }
        out.flush();
    }

    private static String upToTagEnd(InputStream in) throws IOException {
        StringBuilder piece = new StringBuilder();
        for (int next = in.read(); next >= 0; next = in.read()) {
            piece.append((char) next);
            if (next == '>' || piece.length() == LONGEST_TAG) {
                break;
            }
        }
        return piece.toString();
    }
}
