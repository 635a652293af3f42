package dev.bursar.server;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Json;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import tools.jackson.databind.JsonNode;

/** Clients that pay one payee without a pause, and send each request again, with its key, until it is answered. */
final class TransferLoad implements AutoCloseable {
    private static final long RETRY_PAUSE_MILLIS = 200;

    private final Client payee;
    private final List<Server> nodes;
    private final AtomicLong longestWaitNanos = new AtomicLong();
    private final AtomicInteger unavailable = new AtomicInteger();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Future<?>> clients = new ArrayList<>();
    private final Queue<Acknowledged> acknowledged = new ConcurrentLinkedQueue<>();
    private volatile boolean finishing;

    /** A transfer of 1, or an atomic batch of them, that the server has confirmed. */
    record Acknowledged(Client sender, String key, String path, String body, Reply reply) {
        List<JsonNode> events() {
            return reply.json().findValues("events").stream()
                    .flatMap(JsonNode::valueStream)
                    .toList();
        }

        Reply sendAgain() {
            return sender.send("POST", path, body);
        }
    }

    TransferLoad(List<Client> payers, Client payee) {
        this(payers, payee, List.of());
    }

    /** Each payer begins at its own node, and tries these in turn if that fails. */
    TransferLoad(List<Client> payers, Client payee, List<Server> nodes) {
        this.payee = payee;
        this.nodes = nodes;
        for (Client payer : payers) {
            clients.add(threads.submit(() -> {
                for (int number = 0; !finishing; number++) {
                    pay(payer, number);
                }
                return null;
            }));
        }
    }

    void awaitMore(int requests) throws InterruptedException, ExecutionException {
        int target = acknowledged.size() + requests;
        await().dontCatchUncaughtExceptions()
                .atMost(Duration.ofMinutes(1))
                .until(() -> acknowledged.size() >= target || clients.stream().anyMatch(Future::isDone));
        for (Future<?> client : clients) {
            if (client.isDone()) {
                client.get();
            }
        }
    }

    /** Lets every client get the answer to its last request. */
    List<Acknowledged> finish() throws Exception {
        finishing = true;
        for (Future<?> client : clients) {
            client.get(60, SECONDS);
        }
        return List.copyOf(acknowledged);
    }

    /** How many answers were a 503. */
    int unavailable() {
        return unavailable.get();
    }

    Duration longestWait() {
        return Duration.ofNanos(longestWaitNanos.get());
    }

    /** Finishes, and asserts that the log and the payee's balance hold what was acknowledged, and nothing else. */
    void assertAllKeptOnce(Server server, long since) throws Exception {
        List<JsonNode> promised =
                finish().stream().flatMap(request -> request.events().stream()).toList();
        List<JsonNode> logged =
                server.admin().all("/v1/events?limit=1000&type=funds_transferred&after=" + since).stream()
                        .filter(event -> event.at("/data/to").asString().equals(payee.id()))
                        .toList();
        assertThat(logged.size()).as("the transfers in the log").isEqualTo(promised.size());
        assertThat(Set.copyOf(logged).equals(Set.copyOf(promised)))
                .as("the log holds the acknowledged events")
                .isTrue();
        assertThat(server.usd(payee)).isEqualTo(promised.size());
        server.verify();
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private void pay(Client payer, int number) throws InterruptedException {
        String key = payer.id() + "/" + number;
        String path = payer.own("transfer");
        if (number % 4 == 0) {
            String batch = Json.text(
                    "{'commands':[{'path':'%s','body':%s},{'path':'%s','body':%s}]}",
                    path, transfer(key + "a"), path, transfer(key + "b"));
            sendUntilAnswered(payer.idempotent(key), key, "/v1/batch", batch);
        } else {
            sendUntilAnswered(payer.idempotent(key), key, path, transfer(key));
        }
    }

    private String transfer(String reference) {
        return Json.text("{'to':'%s','asset':'USD','amount':'1','reference':'%s'}", payee.id(), reference);
    }

    private void sendUntilAnswered(Client sender, String key, String path, String body) throws InterruptedException {
        for (int tries = 0; ; tries++) {
            try {
                Client routed = tries == 0 || nodes.isEmpty() ? sender : sender.via(nodes.get(tries % nodes.size()));
                long start = System.nanoTime();
                Reply reply = routed.send("POST", path, body);
                longestWaitNanos.accumulateAndGet(System.nanoTime() - start, Math::max);
                if (reply.status() != 503) {
                    acknowledged.add(new Acknowledged(sender, key, path, body, reply.ok()));
                    return;
                }
                unavailable.incrementAndGet();
            } catch (UncheckedIOException serverDown) {
                // The outcome is unknown, which is what the key is for.
            }
            Thread.sleep(RETRY_PAUSE_MILLIS);
        }
    }
}
