package dev.bursar.server.imports.document;

import static dev.bursar.core.api.CommonError.RequestTooLarge;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.server.http.Bodies;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A file that is one document, or a zip of them. */
public final class Documents {
    private static final int MOST_PARTS = 50_000;

    /** The name is empty for a file that came by itself. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
    public record Document(String name, byte[] bytes) {}

    private Documents() {}

    /** A zip, but no spreadsheet: those are zips too, with one of these parts. */
    public static boolean isZipOfDocuments(byte[] file) {
        if (file.length < 4 || file[0] != 'P' || file[1] != 'K' || file[2] != 3 || file[3] != 4) {
            return false;
        }
        try (ZipFile zip = open(file)) {
            return Stream.of("[Content_Types].xml", "xl/workbook.xml", "mimetype")
                    .allMatch(part -> zip.getEntry(part) == null);
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    /** In the zip's order, and one at a time. What a file manager adds of its own is left out. */
    public static void forEach(byte[] file, Consumer<Document> action) {
        if (!isZipOfDocuments(file)) {
            action.accept(new Document("", file));
            return;
        }
        try (ZipFile zip = open(file)) {
            int left = Bodies.FILE_BYTES;
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                if (!part.isDirectory() && !isClutter(part.getName())) {
                    byte[] bytes = unpack(zip, part, left + 1);
                    left -= bytes.length;
                    require(left >= 0, RequestTooLarge, "Unpacked, the zip is larger than the 32 MiB that it may be.");
                    action.accept(new Document(part.getName(), bytes));
                }
            }
        } catch (IOException e) {
            throw new UnreadableDocument("This zip is damaged, or has a password.");
        }
    }

    private static byte[] unpack(ZipFile zip, ZipArchiveEntry part, int most) throws IOException {
        // Other methods need libraries that are not here.
        if (part.getMethod() != ZipArchiveEntry.STORED && part.getMethod() != ZipArchiveEntry.DEFLATED) {
            throw new UnreadableDocument(
                    "This zip is packed in an unusual way, or has a password. Pack it again as a plain zip.");
        }
        try (InputStream in = zip.getInputStream(part)) {
            return in.readNBytes(most);
        } catch (IllegalArgumentException e) {
            throw new IOException(e);
        }
    }

    private static ZipFile open(byte[] file) throws IOException {
        require(partsIn(file) <= MOST_PARTS, RequestTooLarge, "A zip may hold %d files. Split it.", MOST_PARTS);
        return ZipFile.builder().setByteArray(file).get();
    }

    /** At least as many as a zip has, found without believing or loading its directory. */
    public static long partsIn(byte[] zip) {
        return IntStream.range(3, zip.length)
                .filter(i -> zip[i] == 2 && zip[i - 1] == 1 && zip[i - 2] == 'K' && zip[i - 3] == 'P')
                .count();
    }

    private static boolean isClutter(String path) {
        return path.startsWith("__MACOSX/")
                || path.startsWith(".", path.lastIndexOf('/') + 1)
                || path.endsWith("Thumbs.db");
    }
}
