package dev.bursar.server;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Json;
import dev.bursar.server.harness.Reply;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import tools.jackson.databind.JsonNode;

/** Clients that pay one payee without a pause, and send each request again, with its key, until it is answered. */
final class TransferLoad implements AutoCloseable {
    private static final long RETRY_PAUSE_MILLIS = 200;

    private final Client payee;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Future<?>> clients = new ArrayList<>();
    private final Queue<Acknowledged> acknowledged = new ConcurrentLinkedQueue<>();
    private volatile boolean finishing;

    /** A transfer of 1, or an atomic batch of them, that the server has confirmed. */
    record Acknowledged(Client sender, String path, String body, Reply reply) {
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
        this.payee = payee;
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
            sendUntilAnswered(payer.idempotent(key), "/v1/batch", batch);
        } else {
            sendUntilAnswered(payer.idempotent(key), path, transfer(key));
        }
    }

    private String transfer(String reference) {
        return Json.text("{'to':'%s','asset':'USD','amount':'1','reference':'%s'}", payee.id(), reference);
    }

    private void sendUntilAnswered(Client sender, String path, String body) throws InterruptedException {
        while (true) {
            try {
                Reply reply = sender.send("POST", path, body);
                if (reply.status() != 503) {
                    acknowledged.add(new Acknowledged(sender, path, body, reply.ok()));
                    return;
                }
            } catch (UncheckedIOException serverDown) {
                // The outcome is unknown, which is what the key is for.
            }
            Thread.sleep(RETRY_PAUSE_MILLIS);
        }
    }
}
