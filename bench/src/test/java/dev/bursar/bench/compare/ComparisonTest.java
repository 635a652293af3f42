package dev.bursar.bench.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.http.Request;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ComparisonTest {

    private final List<String> paths = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private Comparison comparison;

    @BeforeEach
    void startAServerThatEchoesThePath() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                String path = exchange.getRequestURI().getPath();
                paths.add(path);
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(("{\"path\":\"" + path + "\"}").getBytes(UTF_8));
            }
        });
        server.start();
        comparison = new Comparison(server.getAddress().getPort(), Request.get("/wait"));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void theSizesTakeTurnsToGoFirstWithABarrierBetween() throws IOException {
        var echo = new Operation("Echo", round -> probe("/small" + round), round -> probe("/large" + round));

        Contrast contrast = comparison.measure(2, List.of(echo)).get(0);

        assertThat(paths)
                .containsExactly(
                        "/wait", "/small0", "/wait", "/large0", "/wait", "/large1", "/wait", "/small1", "/wait");
        assertThat(contrast.small().count()).isEqualTo(2);
        assertThat(contrast.large().count()).isEqualTo(2);
    }

    @Test
    void aWrongReplyEndsTheRun() {
        var wrong = new Probe(Request.get("/large"), Map.of("/path", "/other"));
        var echo = new Operation("Echo", round -> probe("/small"), round -> wrong);

        assertThatThrownBy(() -> comparison.measure(1, List.of(echo)))
                .isInstanceOf(BenchFailure.class)
                .hasMessage("GET /large should give /other at /path, but answered {\"path\":\"/large\"}");
    }

    private static Probe probe(String path) {
        return new Probe(Request.get(path), Map.of("/path", path));
    }
}
