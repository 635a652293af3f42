package dev.bursar.bench.load;

import dev.bursar.bench.http.Request;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a closed loop sends.
 *
 * @param requests makes a new request on each call, from every connection's thread at once
 * @param refusal the one code that may be answered in place of success
 * @param pause from one request's being due on a connection to the next; with none, it goes as fast as it can
 */
public record Load(
        String name,
        int connections,
        int commandsPerRequest,
        Supplier<Request> requests,
        @Nullable String refusal,
        Duration pause) {
    public Load(String name, int connections, int commandsPerRequest, Supplier<Request> requests) {
        this(name, connections, commandsPerRequest, requests, null, Duration.ZERO);
    }

    public Load named(String other) {
        return new Load(other, connections, commandsPerRequest, requests, refusal, pause);
    }

    public Load refusing(String code) {
        return new Load(name, connections, commandsPerRequest, requests, code, pause);
    }

    public Load pacedAt(double requestsPerSecond) {
        return new Load(
                name,
                connections,
                commandsPerRequest,
                requests,
                refusal,
                Duration.ofNanos(Math.round(connections * 1e9 / requestsPerSecond)));
    }
}
