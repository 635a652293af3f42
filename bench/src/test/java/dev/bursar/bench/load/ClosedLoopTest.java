package dev.bursar.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.http.Request;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ClosedLoopTest {

    private static final Load LOAD = new Load(
            "test",
            4,
            10,
            () -> Request.post("/v1/batch", "{}")
                    .bearer("secret")
                    .header("Idempotency-Key", UUID.randomUUID().toString()));

    @Test
    void retriesAnOverloadUnderItsKeyAndCountsItApart() throws Exception {
        Set<String> refusedOnce = ConcurrentHashMap.newKeySet();
        var accepted = new AtomicInteger();

        Tally tally = runAgainst(exchange -> {
            if (refusedOnce.add(exchange.getRequestHeaders().getFirst("Idempotency-Key"))) {
                exchange.getResponseHeaders().add("Connection", "close");
                answer(exchange, 503, "{\"code\":\"Overloaded\"}");
            } else {
                accepted.incrementAndGet();
                answer(exchange, 200, "{}");
            }
        });

        assertThat(tally.commands()).isPositive().isEqualTo(accepted.get() * 10L);
        assertThat(tally.overloads()).isEqualTo(refusedOnce.size());
    }

    @Test
    void anyOtherRefusalEndsTheRun() {
        assertThatThrownBy(() -> runAgainst(exchange -> answer(exchange, 503, "{\"code\":\"StoreUnavailable\"}")))
                .isInstanceOf(BenchFailure.class)
                .hasMessage("POST /v1/batch answered 503 {\"code\":\"StoreUnavailable\"}");
    }

    private static Tally runAgainst(HttpHandler handler) throws IOException, InterruptedException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", handler);
        server.start();
        try {
            return ClosedLoop.run(List.of(server.getAddress().getPort()), LOAD, Duration.ofSeconds(2));
        } finally {
            server.stop(0);
        }
    }

    private static void answer(HttpExchange exchange, int status, String body) throws IOException {
        try (exchange) {
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
        }
    }
}
