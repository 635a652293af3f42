package dev.bursar.bench.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP reply. Its body is decoded only on demand. */
public final class Reply {

    private static final int SHOWN_CHARS = 500;

    private final int status;
    private final byte[] body;
    private final boolean closesConnection;

    Reply(int status, byte[] body, boolean closesConnection) {
        this.status = status;
        this.body = body;
        this.closesConnection = closesConnection;
    }

    public boolean isSuccess() {
        return status / 100 == 2;
    }

    public boolean isOverloaded() {
        return isUnavailable("Overloaded");
    }

    public boolean isRefusal(String code) {
        return text().contains("\"code\":\"" + code + '"');
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(body);
    }

    boolean isReadModelBehind() {
        return isUnavailable("ReadModelBehind");
    }

    boolean closesConnection() {
        return closesConnection;
    }

    String text() {
        return new String(body, UTF_8);
    }

    private boolean isUnavailable(String code) {
        return status == 503 && text().contains('"' + code + '"');
    }

    @Override
    public String toString() {
        String text = text();
        return status + " " + text.substring(0, Math.min(text.length(), SHOWN_CHARS));
    }
}
