package dev.bursar.bench.load;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.http.Api;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The admin's view of a server under load.
 *
 * @param funded all the money that set-up brought in, if each command of the load emits one event and brings in none
 */
public record Books(Api admin, @Nullable Long funded) {
    private static final String TRIAL_BALANCE = "/v1/audit/trial-balance";
    private static final long LOOK_AGAIN_MILLIS = 100;

    /** For a load whose events and money cannot be told from the number of its commands. */
    public Books uncounted() {
        return new Books(admin, null);
    }

    /** For counted loads that follow an uncounted one. */
    public Books asNowFunded() {
        return new Books(
                admin,
                Long.valueOf(
                        admin.get(TRIAL_BALANCE).requiredAt("/assets/0/debits").asString()));
    }

    public long position() {
        return admin.get("/v1/system").required("position").asLong();
    }

    /** A query answers only once its read model has reached the head of the log. */
    public void awaitReadModels() {
        Stream.of(
                        "accounts/treasury",
                        "events?limit=1",
                        "parties?limit=1",
                        "vaults?limit=1",
                        "offerings?limit=1",
                        "invoices?limit=1",
                        "loans?limit=1")
                .forEach(query -> admin.get("/v1/" + query));
    }

    /** Rebuilds every read model, and says how long it was until all were live again. */
    public Duration rebuild() throws InterruptedException {
        long start = System.nanoTime();
        admin.batchWithoutEvents(projections()
                .map(model -> new Api.Step(
                        "/v1/system/rebuild-projection",
                        Map.of("name", model.required("name").asString())))
                .toList());
        while (!projections()
                .allMatch(model -> model.required("status").asString().equals("Live"))) {
            if (projections()
                    .anyMatch(model -> model.required("status").asString().equals("Failed"))) {
                throw new BenchFailure("A read model failed to rebuild");
            }
            Thread.sleep(LOOK_AGAIN_MILLIS);
        }
        return Duration.ofNanos(System.nanoTime() - start);
    }

    public void verify() {
        JsonNode verdict = admin.get("/v1/audit/verify");
        if (!verdict.required("ok").asBoolean()) {
            throw new BenchFailure("The books do not verify: " + verdict);
        }
    }

    void check(long expectedPosition) {
        if (funded == null) {
            return;
        }
        long position = position();
        if (position != expectedPosition) {
            throw new BenchFailure(
                    "The log is at %d, but the acknowledged commands end at %d".formatted(position, expectedPosition));
        }
        requireBalanced(admin.get(TRIAL_BALANCE), funded);
    }

    static void requireBalanced(JsonNode trialBalance, long funded) {
        JsonNode asset = trialBalance.path("assets").path(0);
        String expected = Long.toString(funded);
        if (!trialBalance.path("balanced").asBoolean(false)
                || !asset.path("debits").asString("").equals(expected)
                || !asset.path("credits").asString("").equals(expected)) {
            throw new BenchFailure("The books should balance at " + funded + ", but read " + trialBalance);
        }
    }

    private Stream<JsonNode> projections() {
        return admin.get("/v1/system/projections").required("items").valueStream();
    }
}
