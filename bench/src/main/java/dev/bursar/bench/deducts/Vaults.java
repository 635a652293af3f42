package dev.bursar.bench.deducts;

import dev.bursar.bench.http.Api;
import dev.bursar.bench.http.Request;
import dev.bursar.bench.load.Books;
import dev.bursar.bench.load.ClosedLoop;
import dev.bursar.bench.load.Load;
import dev.bursar.bench.rig.ServerProcess;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** A thousand prepaid vaults that pay into one pool. Each has its own owner, and one agent may act for them all. */
record Vaults(List<String> keys, String agentKey) {
    static final String ASSET = "USD";
    static final String POOL = "revenue";

    private static final int COUNT = 1_000;
    private static final long PREPAID = 1_000_000_000_000L;
    private static final int LARGEST_DEDUCT = 10_000;

    /** More deducts than a server takes in a millisecond, so that filling the log overshoots by little. */
    private static final int FASTEST_PER_MILLI = 100;

    static Vaults open(Api admin) {
        admin.post("/v1/assets", Map.of("id", ASSET, "decimals", 2));
        Api agent = admin.registerAgent("platform");
        admin.withKey(admin.registerWithKey("provider")).post("/v1/revenue-pools", Map.of("id", POOL, "asset", ASSET));
        agent.batchWithoutEvents(each(n -> new Api.Step("/v1/parties", Map.of("id", owner(n)))));
        admin.batchWithoutEvents(each(
                n -> new Api.Step("/v1/parties/" + owner(n) + "/fund", Map.of("asset", ASSET, "amount", PREPAID))));
        agent.batchWithoutEvents(each(n -> new Api.AgentStep(
                owner(n),
                "/v1/vaults",
                Map.of("id", id(n), "asset", ASSET, "revenuePool", POOL, "initialBalance", PREPAID))));
        List<JsonNode> issued =
                admin.batch(each(n -> new Api.Step("/v1/parties/" + owner(n) + "/issue-key", Map.of())));
        return new Vaults(
                issued.stream().map(reply -> reply.at("/result/key").asString()).toList(), agent.key());
    }

    Books books(Api admin) {
        return new Books(admin, COUNT * PREPAID);
    }

    Load singles() {
        return new Load("Single commands", 32, 1, () -> deduct(any()));
    }

    /** Every other deduct, at random, asks for more than its vault holds. */
    Load halfRefused() {
        return new Load(
                        "Single commands, half refused",
                        32,
                        1,
                        () -> ThreadLocalRandom.current().nextBoolean() ? deduct(any()) : deduct(any(), PREPAID + 1))
                .refusing("InsufficientFunds");
    }

    /** They are atomic, so a batch's status speaks for all its commands. */
    Load batches(int size, int connections) {
        return new Load(String.format(Locale.ROOT, "Batches of %,d", size), connections, size, () -> {
            var json = new StringJoiner(",", "{\"commands\":[", "]}");
            for (int i = 0; i < size; i++) {
                int vault = any();
                json.add("{\"path\":\"" + path(vault) + "/deduct\",\"actAs\":\"" + owner(vault)
                        + "\",\"idempotencyKey\":\"" + Request.randomKey() + "\",\"body\":{\"amount\":\"" + amount()
                        + "\"}}");
            }
            return Request.post("/v1/batch", json.toString()).bearer(agentKey).header("Prefer", "return=minimal");
        });
    }

    /** Sends batches until the log is at least so long, and the read models have it all. */
    void fillLogTo(long length, ServerProcess server) throws InterruptedException {
        Books books = books(server.admin());
        for (long missing = length - books.position(); missing > 0; missing = length - books.position()) {
            Duration step = Duration.ofMillis(Math.min(Math.max(missing / FASTEST_PER_MILLI, 100), 10_000));
            ClosedLoop.run(List.of(server.port()), batches(1_000, 4), step);
        }
        books.awaitReadModels();
    }

    Request deduct(int vault) {
        return deduct(vault, amount());
    }

    static Api.AgentStep deductStep(int vault, Map<String, ?> body) {
        return new Api.AgentStep(owner(vault), path(vault) + "/deduct", body);
    }

    Request view(int vault) {
        return Request.get(path(vault)).bearer(keys.get(vault));
    }

    /** What an owner looks at: its vault, its statement and its events. */
    List<Request> reads(int vault) {
        return List.of(
                view(vault),
                Request.get("/v1/accounts/vault:" + id(vault) + "/entries").bearer(keys.get(vault)),
                Request.get("/v1/events?source=/vaults/" + id(vault)).bearer(keys.get(vault)));
    }

    static int any() {
        return ThreadLocalRandom.current().nextInt(COUNT);
    }

    private Request deduct(int vault, long amount) {
        return Request.post(path(vault) + "/deduct", "{\"amount\":\"" + amount + "\"}")
                .bearer(keys.get(vault))
                .header("Idempotency-Key", Request.randomKey());
    }

    private static int amount() {
        return ThreadLocalRandom.current().nextInt(1, LARGEST_DEDUCT);
    }

    private static String path(int vault) {
        return "/v1/vaults/" + id(vault);
    }

    static String id(int vault) {
        return "vault-" + vault;
    }

    private static String owner(int vault) {
        return "customer-" + vault;
    }

    private static <T> List<T> each(IntFunction<T> step) {
        return IntStream.range(0, COUNT).mapToObj(step).toList();
    }
}
