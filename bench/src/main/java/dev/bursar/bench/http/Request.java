package dev.bursar.bench.http;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/** An HTTP/1.1 request, kept as the text that goes on the wire. */
public final class Request {

    private static final String COMMON = " HTTP/1.1\r\nHost: 127.0.0.1\r\n";

    private final String head;
    private final byte[] body;

    private Request(String head, byte[] body) {
        this.head = head;
        this.body = body;
    }

    public static Request get(String path) {
        return new Request("GET " + path + COMMON, new byte[0]);
    }

    public static Request post(String path, String json) {
        return post(path, "application/json", json);
    }

    static Request post(String path, String contentType, String text) {
        byte[] body = text.getBytes(UTF_8);
        return new Request(
                "POST " + path + COMMON + "Content-Type: " + contentType + "\r\nContent-Length: " + body.length
                        + "\r\n",
                body);
    }

    /** Random, as clients' idempotency keys are: a counter would flatter the store's index. */
    public static String randomKey() {
        return new UUID(
                        ThreadLocalRandom.current().nextLong(),
                        ThreadLocalRandom.current().nextLong())
                .toString();
    }

    public Request bearer(String key) {
        return header("Authorization", "Bearer " + key);
    }

    public Request header(String name, String value) {
        return new Request(head + name + ": " + value + "\r\n", body);
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(head.getBytes(US_ASCII));
        out.write('\r');
        out.write('\n');
        out.write(body);
        out.flush();
    }

    /** The method and path only: the headers hold a key. */
    @Override
    public String toString() {
        return head.substring(0, head.indexOf(COMMON));
    }
}
