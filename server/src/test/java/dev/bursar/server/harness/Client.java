package dev.bursar.server.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Sends requests as one party. It is immutable, and it throws UncheckedIOException if the connection fails. */
public final class Client {
    static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final int QUERY_TRIES = 6;

    private final ServerProcess server;
    private final String id;
    private final Map<String, String> headers;

    private Client(ServerProcess server, String id, Map<String, String> headers) {
        this.server = server;
        this.id = id;
        this.headers = headers;
    }

    static Client anonymous(ServerProcess server) {
        return new Client(server, "nobody", Map.of("Content-Type", "application/json"));
    }

    public String id() {
        return id;
    }

    public String key() {
        return headers.get("Authorization").substring("Bearer ".length());
    }

    /** The path of one of this party's own commands or views. */
    public String own(String verb) {
        return "/v1/parties/" + id + "/" + verb;
    }

    public Client as(String party, String key) {
        return new Client(server, party, headers).header("Authorization", "Bearer " + key);
    }

    /** The same party, talking to another node. */
    public Client via(Server node) {
        return new Client(node.process(), id, headers);
    }

    public Client actingAs(String party) {
        return header("Bursar-Act-As", party);
    }

    public Client idempotent(String key) {
        return header("Idempotency-Key", key);
    }

    /** A null value leaves the header out. */
    public Client header(String name, String value) {
        Map<String, String> changed = new HashMap<>(headers);
        changed.compute(name, (unusedName, unusedValue) -> value);
        return new Client(server, id, changed);
    }

    /** Asks again while the read models are behind, as they may be on a busy machine. */
    public Reply get(String path) {
        Reply reply = send("GET", path, "");
        for (int tries = 1; tries < QUERY_TRIES && isBehind(reply); tries++) {
            reply = send("GET", path, "");
        }
        return reply;
    }

    public Reply post(String path) {
        return send("POST", path, "");
    }

    /** Posts a body written for {@link Json#text}. */
    public Reply post(String path, String template, Object... arguments) {
        return send("POST", path, Json.text(template, arguments));
    }

    /** Sends the body as it is. */
    public Reply send(String method, String path, String body) {
        HttpResponse<String> response = exchange(method, path, body, BodyHandlers.ofString());
        return new Reply(id + " " + method + " " + path, response.statusCode(), response.headers(), response.body());
    }

    /** Follows a list's cursors to its end. The path must have a query string. */
    public List<JsonNode> all(String path) {
        Reply page = get(path).ok();
        List<JsonNode> items = new ArrayList<>(page.list("items"));
        while (!page.at("nextCursor").isNull()) {
            page = get(path + "&cursor=" + page.string("nextCursor")).ok();
            items.addAll(page.list("items"));
        }
        return items;
    }

    public String balance(String account, String asset) {
        JsonNode held = get("/v1/accounts/" + account).ok().at("balances").get(asset);
        return held == null ? "0" : held.stringValue();
    }

    /** Opens the event stream; the query is empty or starts with "?". */
    public EventStream stream(String query) {
        return new EventStream(header("Accept", "text/event-stream")
                .exchange("GET", "/v1/events/stream" + query, "", BodyHandlers.ofInputStream()));
    }

    public Upload upload(String path) {
        return new Upload(server.launch().port(), path, headers);
    }

    public Reply postFile(String path, byte[] file) {
        HttpResponse<String> response =
                exchange("POST", path, BodyPublishers.ofByteArray(file), BodyHandlers.ofString());
        return new Reply(id + " POST " + path, response.statusCode(), response.headers(), response.body());
    }

    private <T> HttpResponse<T> exchange(String method, String path, String body, BodyHandler<T> handler) {
        return exchange(
                method, path, body.isEmpty() ? BodyPublishers.noBody() : BodyPublishers.ofString(body), handler);
    }

    private <T> HttpResponse<T> exchange(
            String method, String path, HttpRequest.BodyPublisher body, BodyHandler<T> handler) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.url() + path))
                .method(method, body)
                .timeout(path.startsWith("/v1/imports/") ? TIMEOUT.multipliedBy(3) : TIMEOUT);
        headers.forEach(request::header);
        try {
            return server.http().send(request.build(), handler);
        } catch (IOException e) {
            throw new UncheckedIOException(method + " " + path, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static boolean isBehind(Reply reply) {
        return reply.status() == 503 && reply.body().contains("ReadModelBehind");
    }
}
