package dev.bursar.server.demo;

import dev.bursar.server.support.Failure;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Sends the cast's commands to the sandbox over its HTTP API, as any client would, and keeps its clock. */
final class Stage {
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Map<Cast, String> keys = new EnumMap<>(Cast.class);
    private final String address;
    private Instant now;

    Stage(String address, String adminKey) {
        this.address = address;
        keys.put(Cast.ADMIN, adminKey);
        now = Instant.parse(send(Cast.ADMIN, request("system")).required("now").asString());
    }

    static long cents(long wholeUnits) {
        return wholeUnits * 100;
    }

    void register(Cast party) {
        post(Cast.ADMIN, "parties", "{'id': '%s', 'name': '%s'}", party, party.fullName);
        keys.put(
                party,
                post(Cast.ADMIN, "parties/" + party + "/issue-key")
                        .required("key")
                        .asString());
    }

    void fund(Cast party, String asset, long amount) {
        post(Cast.TESS, "parties/" + party + "/fund", "{'asset': '%s', 'amount': %d}", asset, amount);
    }

    /** That of the last event. */
    long position() {
        return send(Cast.ADMIN, request("system")).required("position").asLong();
    }

    String key(Cast party) {
        return Objects.requireNonNull(keys.get(party));
    }

    Instant now() {
        return now;
    }

    Instant inDays(int days) {
        return now.plus(Duration.ofDays(days));
    }

    void advanceTo(Instant time) {
        post(
                Cast.ADMIN,
                "system/advance-clock",
                "{'seconds': %d}",
                Duration.between(now, time).toSeconds());
        now = time;
    }

    JsonNode post(Cast party, String path) {
        return post(party, path, "{}");
    }

    /** Returns the command's result. The body is a format string, of JSON written with single quotes. */
    JsonNode post(Cast party, String path, String body, Object... values) {
        String json = String.format(Locale.ROOT, body.replace('\'', '"'), values);
        return send(party, request(path).POST(HttpRequest.BodyPublishers.ofString(json)))
                .path("result");
    }

    JsonNode get(Cast party, String path) {
        return send(party, request(path));
    }

    void upload(Cast party, String path, String file) {
        send(party, request(path).POST(HttpRequest.BodyPublishers.ofString(file)));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address + "/v1/" + path)).timeout(Duration.ofMinutes(1));
    }

    private JsonNode send(Cast party, HttpRequest.Builder unsigned) {
        HttpRequest request =
                unsigned.header("Authorization", "Bearer " + key(party)).build();
        String stopped = "The demo stopped at " + request.uri().getPath() + ", sent by " + party + ": ";
        try {
            HttpResponse<String> reply = http.send(request, HttpResponse.BodyHandlers.ofString());
            if (reply.statusCode() >= 300) {
                throw new Failure(stopped + reply.body());
            }
            return JsonMapper.shared().readTree(reply.body());
        } catch (IOException e) {
            throw new Failure(stopped + e, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(stopped + e, e);
        }
    }
}
