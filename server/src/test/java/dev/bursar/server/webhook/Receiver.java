package dev.bursar.server.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.bursar.core.catalog.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import tools.jackson.databind.JsonNode;

/** An endpoint on a loopback port of its own, which answers as it is told. */
public final class Receiver implements AutoCloseable {
    /** Not statuses: it hangs up, says nothing, or sends a 500 whose body never ends. */
    static final int DOWN = -1;

    static final int SILENT = -2;
    static final int DRIPPING = -3;

    record Call(HttpHeaders headers, String body, int answer) {
        JsonNode event() {
            return Json.MAPPER.readTree(body);
        }

        String header(String name) {
            return headers.firstValue(name).orElseThrow();
        }

        boolean isSignedBy(String secret) {
            try {
                new Webhook(secret).verify(body, headers.map());
                return true;
            } catch (WebhookVerificationException e) {
                return false;
            } catch (Exception e) {
                throw new AssertionError(e);
            }
        }
    }

    final List<Call> calls = new CopyOnWriteArrayList<>();
    volatile int answer = 204;
    volatile String retryAfter;
    volatile boolean wasHungUpOn;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    public Receiver() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    /** The positions of the events taken, in the order of their first arrival. */
    public List<Long> positions() {
        return taken().stream()
                .map(call -> Long.valueOf(call.event().required("id").asString()))
                .distinct()
                .toList();
    }

    public List<String> amounts() {
        return taken().stream()
                .map(call -> call.event().at("/data/amount").asString(""))
                .toList();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook";
    }

    List<Call> taken() {
        return calls.stream().filter(call -> call.answer() == 204).toList();
    }

    List<Call> awaitTaken(int count) {
        return await().atMost(Duration.ofSeconds(40)).until(this::taken, taken -> taken.size() >= count);
    }

    private void handle(HttpExchange exchange) {
        int status = answer;
        try (exchange) {
            Map<String, List<String>> headers = new HashMap<>();
            exchange.getRequestHeaders().forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values));
            calls.add(new Call(
                    HttpHeaders.of(headers, (name, value) -> true),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8),
                    status));
            exchange.getResponseHeaders().add("Location", url() + "/moved");
            if (retryAfter != null) {
                exchange.getResponseHeaders().add("Retry-After", retryAfter);
            }
            if (status == SILENT) {
                Thread.sleep(60_000);
            } else if (status == DRIPPING) {
                drip(exchange);
            } else if (status != DOWN) {
                exchange.sendResponseHeaders(status, -1);
            }
        } catch (IOException e) {
            wasHungUpOn = true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void drip(HttpExchange exchange) throws IOException, InterruptedException {
        exchange.sendResponseHeaders(500, 0);
        while (true) {
            exchange.getResponseBody().write('x');
            exchange.getResponseBody().flush();
            Thread.sleep(50);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }
}
