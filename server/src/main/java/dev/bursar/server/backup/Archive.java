package dev.bursar.server.backup;

import dev.bursar.core.catalog.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;

/** The parts of an archive, each a line of JSON. This is a stored format: see docs/backup.md before changing it. */
final class Archive {
    static final String NAME = "bursar";

    /** Format 1 has the same lines. Its release would take the idempotency records of format 2, and never look at them. */
    static final int FORMAT = 2;

    private Archive() {}

    /** The first line. The log's lines follow it, as many as the position says, and then the rows. */
    record Header(String archive, int format, long position, String hash, long rows) {}

    /** A row of private_row. The value is its JSON as text, so that it comes back as it was. */
    record PrivateRow(String key, String value) {}

    /** The last line: the checksum of every byte before it. */
    record Trailer(String sha256) {
        static Trailer of(MessageDigest digest) {
            return new Trailer(HexFormat.of().formatHex(digest.digest()));
        }
    }

    static void writeLine(OutputStream out, Record part) throws IOException {
        out.write(Json.MAPPER.writeValueAsBytes(part));
        out.write('\n');
    }
}
