package dev.bursar.bench.http;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Reads one reply after another from a connection. It buffers for itself, to take no lock per byte. */
final class ReplyReader {

    private static final String CONTENT_LENGTH = "Content-Length:";
    private static final int STATUS_OFFSET = "HTTP/1.1 ".length();

    private final InputStream in;
    private final byte[] buffer = new byte[16 * 1024];
    private final StringBuilder line = new StringBuilder();
    private int next;
    private int end;

    ReplyReader(InputStream in) {
        this.in = in;
    }

    Reply read() throws IOException {
        int status = Integer.parseInt(readLine(), STATUS_OFFSET, STATUS_OFFSET + 3, 10);
        int length = 0;
        boolean chunked = false;
        boolean closes = false;
        for (String header = readLine(); !header.isEmpty(); header = readLine()) {
            if (header.regionMatches(true, 0, CONTENT_LENGTH, 0, CONTENT_LENGTH.length())) {
                length = Integer.parseInt(
                        header.substring(CONTENT_LENGTH.length()).trim());
            }
            chunked |= header.equalsIgnoreCase("Transfer-Encoding: chunked");
            closes |= header.equalsIgnoreCase("Connection: close");
        }
        var body = new ByteArrayOutputStream(length);
        if (chunked) {
            copyChunks(body);
        } else {
            copy(length, body);
        }
        return new Reply(status, body.toByteArray(), closes);
    }

    private void copyChunks(ByteArrayOutputStream body) throws IOException {
        int size;
        do {
            size = Integer.parseInt(readLine(), 16);
            copy(size, body);
            readLine();
        } while (size > 0);
    }

    private void copy(int count, ByteArrayOutputStream body) throws IOException {
        for (int left = count; left > 0; ) {
            fillIfEmpty();
            int taken = Math.min(left, end - next);
            body.write(buffer, next, taken);
            next += taken;
            left -= taken;
        }
    }

    private String readLine() throws IOException {
        line.setLength(0);
        while (true) {
            fillIfEmpty();
            byte b = buffer[next++];
            if (b == '\n') {
                return line.toString();
            }
            if (b != '\r') {
                line.append((char) b);
            }
        }
    }

    private void fillIfEmpty() throws IOException {
        if (next == end) {
            next = 0;
            end = in.read(buffer);
            if (end < 0) {
                throw new EOFException("the server closed the connection before its reply was complete");
            }
        }
    }
}
