package dev.bursar.bench.http;

import dev.bursar.bench.BenchFailure;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One party's calls outside the measured load: set-up and checks. It waits out a busy server and fails on a refusal. */
public final class Api {

    /** A command of a batch. */
    public record Step(String path, Map<String, ?> body) {}

    /** A command of a batch that an agent sends for one of its parties. */
    public record AgentStep(String actAs, String path, Map<String, ?> body) {}

    private static final JsonMapper JSON = new JsonMapper();

    private final int port;
    private final String key;

    public Api(int port, String key) {
        this.port = port;
        this.key = key;
    }

    public String key() {
        return key;
    }

    public Api withKey(String otherKey) {
        return new Api(port, otherKey);
    }

    public JsonNode get(String path) {
        return call(Request.get(path));
    }

    public JsonNode post(String path, Map<String, ?> body) {
        return call(Request.post(path, JSON.writeValueAsString(body)));
    }

    public JsonNode uploadXml(String path, String xml) {
        return call(Request.post(path, "application/xml", xml));
    }

    public String download(String path) {
        return send(Request.get(path)).text();
    }

    /** For an answer that is too large to hold. */
    public void save(String path, Path file) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + key)
                .build();
        int status = HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofFile(file))
                .statusCode();
        if (status != 200) {
            throw new BenchFailure(path + " answered " + status);
        }
    }

    /** Registers a party, and returns the key issued to it. */
    public String registerWithKey(String party) {
        post("/v1/parties", Map.of("id", party));
        return post("/v1/parties/" + party + "/issue-key", Map.of())
                .required("result")
                .required("key")
                .asString();
    }

    /** Registers a party with the role of agent, and calls as it. */
    public Api registerAgent(String party) {
        Api agent = withKey(registerWithKey(party));
        post("/v1/roles/agent/grant", Map.of("party", party));
        return agent;
    }

    /** Runs the steps as one atomic batch and returns a reply for each. */
    public List<JsonNode> batch(List<Step> steps) {
        return post("/v1/batch", Map.of("commands", steps))
                .required("replies")
                .valueStream()
                .toList();
    }

    /** Runs steps of either kind as one atomic batch, whose status speaks for them all. */
    public void batchWithoutEvents(List<? extends Record> steps) {
        call(Request.post("/v1/batch", JSON.writeValueAsString(Map.of("commands", steps)))
                .header("Prefer", "return=minimal"));
    }

    private JsonNode call(Request request) {
        return send(request).json();
    }

    private Reply send(Request request) {
        try (var connection = new Connection(port)) {
            return connection.sendUntilServed(request.bearer(key));
        } catch (IOException e) {
            throw new BenchFailure(request + " got no reply", e);
        }
    }
}
