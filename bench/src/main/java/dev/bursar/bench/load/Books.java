package dev.bursar.bench.load;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.http.Api;
import tools.jackson.databind.JsonNode;

/**
 * An auditor's view of a server whose load emits one event a command and moves one asset between accounts.
 *
 * @param eventType the type of the load's events
 * @param funded all the money that set-up brought in
 */
public record Books(Api auditor, String eventType, long funded) {

    private static final String TRIAL_BALANCE = "/v1/audit/trial-balance";

    long position() {
        return auditor.get("/v1/system").required("position").asLong();
    }

    /** A query answers only once its read model has reached the head of the log. */
    void awaitReadModels() {
        auditor.get(TRIAL_BALANCE);
        auditor.get("/v1/events?limit=1&type=" + eventType);
    }

    void check(long expectedPosition) {
        long position = position();
        if (position != expectedPosition) {
            throw new BenchFailure(
                    "The log is at %d, but the acknowledged commands end at %d".formatted(position, expectedPosition));
        }
        requireBalanced(auditor.get(TRIAL_BALANCE), funded);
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
}
