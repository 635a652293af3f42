package dev.bursar.server.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.net.http.HttpHeaders;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** An HTTP reply and the assertions on it. A path such as {@code events.0.type} names a value of the body. */
public record Reply(String request, int status, HttpHeaders headers, String body) {

    public JsonNode json() {
        return Json.parse(body);
    }

    public JsonNode at(String path) {
        JsonNode value = json().at("/" + path.replace('.', '/'));
        return value.isMissingNode() ? fail("No %s in %s", path, this) : value;
    }

    public String string(String path) {
        return at(path).asString();
    }

    public List<JsonNode> list(String path) {
        return List.copyOf(at(path).values());
    }

    /** One field of each object in an array. */
    public List<String> each(String path, String field) {
        return list(path).stream().map(item -> item.required(field).asString()).toList();
    }

    public long position() {
        return at("position").longValue();
    }

    /** The header's value, or null. */
    public String header(String name) {
        return headers.firstValue(name).orElse(null);
    }

    public boolean isOk() {
        return status == 200 || status == 201;
    }

    public boolean isReplayed() {
        return "true".equals(header("Idempotent-Replayed"));
    }

    public Reply ok() {
        return isOk() ? this : fail("Expected success: %s", this);
    }

    /** Asserts an RFC 9457 problem with this code and the status that goes with it. */
    public Reply refused(String code) {
        return refused(code, ErrorStatuses.of(code));
    }

    public Reply refused(String code, int expectedStatus) {
        assertThat(status).as("the status of %s, for %s", this, code).isEqualTo(expectedStatus);
        assertThat(header("Content-Type")).as("the type of %s", this).startsWith("application/problem+json");
        assertThat(string("title")).isNotBlank();
        assertThat(string("detail")).isNotBlank();
        return matches("{'code':'%s','status':%d}", code, status);
    }

    /** Asserts that the body matches a pattern written for {@link Json#text}. */
    public Reply matches(String template, Object... arguments) {
        return matches(Json.parse(Json.text(template, arguments)));
    }

    public Reply matches(JsonNode pattern) {
        Json.mismatch(pattern, json(), "body").ifPresent(mismatch -> fail("%s%n  in %s", mismatch, this));
        return this;
    }

    @Override
    public String toString() {
        return "%s -> %d %s".formatted(Json.summary(request), status, Json.summary(body));
    }
}
