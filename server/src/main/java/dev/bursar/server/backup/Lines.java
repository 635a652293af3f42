package dev.bursar.server.backup;

import dev.bursar.core.log.Sha256;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;

/** Splits a stream at its newlines, byte for byte, and keeps the checksum of the lines that it has given out. */
final class Lines {
    /** No request may make more than this in events, so no line is longer. */
    private static final int LONGEST_LINE_BYTES = 64 << 20;

    private final InputStream in;
    private final MessageDigest checksum = Sha256.digest();
    private final byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private long number;

    Lines(InputStream in) {
        this.in = in;
    }

    byte[] next() throws IOException {
        number++;
        ByteArrayOutputStream line = new ByteArrayOutputStream(0);
        while (hasMore()) {
            int stop = start;
            while (stop < end && buffer[stop] != '\n') {
                stop++;
            }
            boolean whole = stop < end;
            int taken = stop - start + (whole ? 1 : 0);
            line.write(buffer, start, stop - start);
            checksum.update(buffer, start, taken);
            start += taken;
            if (whole) {
                return line.toByteArray();
            }
            if (line.size() > LONGEST_LINE_BYTES) {
                throw new IOException("line " + number + " is longer than any that Bursar writes");
            }
        }
        throw new EOFException();
    }

    boolean hasMore() throws IOException {
        if (start == end) {
            start = 0;
            end = in.readNBytes(buffer, 0, buffer.length);
        }
        return start < end;
    }

    long number() {
        return number;
    }

    Archive.Trailer trailerSoFar() {
        return Archive.Trailer.of(checksum);
    }
}
