package dev.bursar.server.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A connection on which a test says exactly what is sent, and when. */
public final class BareConnection implements AutoCloseable {
    /** Shorter than the server's own patience, which would otherwise free a thread that should never have waited. */
    private static final int PATIENCE_MILLIS = 15_000;

    private static final Pattern LENGTH = Pattern.compile("Content-Length: (\\d+)");

    private final Socket socket;
    private final InputStream in;

    public BareConnection(Server server) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), server.launch().port());
        socket.setSoTimeout(PATIENCE_MILLIS);
        socket.setTcpNoDelay(true);
        in = new BufferedInputStream(socket.getInputStream());
    }

    /** The request's line, such as {@code GET /}, and its headers. */
    public BareConnection begin(String line, String... headers) throws IOException {
        return send(line + " HTTP/1.1\r\nHost: bursar\r\n" + String.join("\r\n", headers)
                + (headers.length == 0 ? "\r\n" : "\r\n\r\n"));
    }

    public BareConnection send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(ISO_8859_1));
        return this;
    }

    /** The next reply's status line and headers, with its body if it says how long that is. */
    public String reply() throws IOException {
        String head = readThrough("\r\n\r\n");
        Matcher length = LENGTH.matcher(head);
        return length.find() ? head + new String(in.readNBytes(Integer.parseInt(length.group(1))), ISO_8859_1) : head;
    }

    public String readThrough(String end) throws IOException {
        StringBuilder text = new StringBuilder();
        while (text.indexOf(end, Math.max(0, text.length() - end.length())) < 0) {
            int next = in.read();
            if (next < 0) {
                throw new EOFException("The connection ended after: " + text);
            }
            text.append((char) next);
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
