package dev.bursar.server.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.http.HttpHeaders;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A POST on a bare socket, which hears a refusal that comes before the whole body is sent. HttpClient does not. */
public final class Upload {
    private static final int CHUNK_BYTES = 64 * 1024;

    private final int port;
    private final String path;
    private final Map<String, String> headers;

    Upload(int port, String path, Map<String, String> headers) {
        this.port = port;
        this.path = path;
        this.headers = headers;
    }

    public Reply bytes(byte[] body) throws IOException {
        return send("Content-Length: " + body.length, out -> out.write(body));
    }

    /** Sends "{}" padded with spaces to this size, which is announced. */
    public Reply padded(long size) throws IOException {
        return send("Content-Length: " + size, out -> writePadded(size, out::write));
    }

    /** The same in chunks, so that the server learns the size only by reading. */
    public Reply paddedInChunks(long size) throws IOException {
        return send("Transfer-Encoding: chunked", out -> {
            writePadded(size, chunk -> {
                out.write((Integer.toHexString(chunk.length) + "\r\n").getBytes(UTF_8));
                out.write(chunk);
                out.write("\r\n".getBytes(UTF_8));
            });
            out.write("0\r\n\r\n".getBytes(UTF_8));
        });
    }

    private static void writePadded(long size, Sink<byte[]> chunks) throws IOException {
        chunks.accept("{".getBytes(UTF_8));
        for (long left = size - 2; left > 0; left -= CHUNK_BYTES) {
            chunks.accept(" ".repeat((int) Math.min(left, CHUNK_BYTES)).getBytes(UTF_8));
        }
        chunks.accept("}".getBytes(UTF_8));
    }

    private Reply send(String framing, Sink<OutputStream> body) throws IOException {
        StringBuilder head = new StringBuilder("POST " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\n");
        headers.forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
        head.append("Connection: close\r\n" + framing + "\r\n\r\n");
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout((int) Client.TIMEOUT.toMillis());
            OutputStream out = socket.getOutputStream();
            out.write(head.toString().getBytes(UTF_8));
            new Thread(() -> writeUntilRefused(body, out)).start();
            return parse(readUntilClosed(socket));
        }
    }

    private static void writeUntilRefused(Sink<OutputStream> body, OutputStream out) {
        try {
            body.accept(out);
        } catch (IOException refused) {
            // The server may stop listening once it has answered.
        }
    }

    private static String readUntilClosed(Socket socket) throws IOException {
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        try {
            socket.getInputStream().transferTo(received);
        } catch (SocketException reset) {
            if (received.size() == 0) {
                throw reset;
            }
        }
        return received.toString(ISO_8859_1);
    }

    private Reply parse(String response) {
        String[] parts = response.split("\r\n\r\n", 2);
        String[] head = parts[0].split("\r\n", -1);
        Map<String, List<String>> fields = new HashMap<>();
        Arrays.stream(head).skip(1).map(line -> line.split(":", 2)).forEach(f -> fields.put(f[0], List.of(f[1])));
        HttpHeaders received = HttpHeaders.of(fields, (name, value) -> true);
        String body = received.firstValue("Transfer-Encoding").isPresent() ? joinChunks(parts[1]) : parts[1];
        int status = Integer.parseInt(head[0].split(" ", 3)[1]);
        return new Reply("POST " + path, status, received, new String(body.getBytes(ISO_8859_1), UTF_8));
    }

    private static String joinChunks(String chunks) {
        String[] sizeAndRest = chunks.split("\r\n", 2);
        int size = chunks.isEmpty() ? 0 : Integer.parseInt(sizeAndRest[0], 16);
        return size == 0 ? "" : sizeAndRest[1].substring(0, size) + joinChunks(sizeAndRest[1].substring(size + 2));
    }

    private interface Sink<T> {
        void accept(T value) throws IOException;
    }
}
