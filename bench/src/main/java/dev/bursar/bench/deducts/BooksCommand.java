package dev.bursar.bench.deducts;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.http.Api;
import dev.bursar.bench.http.Connection;
import dev.bursar.bench.http.Request;
import dev.bursar.bench.load.Bulk;
import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.ServerProcess;
import dev.bursar.bench.rig.Store;
import dev.bursar.bench.rig.Workload;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "books", description = "Statements, summaries and the journal, on half a year of deducts.")
public final class BooksCommand extends Workload {
    private static final Duration HALF_A_YEAR = Duration.ofDays(181);
    private static final int CLOCK_STEPS = 100;
    private static final String MARCH = "from=2030-03-01&to=2030-03-31&zone=Europe/Berlin";

    /** One deduct in so many has a request id. */
    private static final int NAMED = 10;

    @Option(names = "--events", paramLabel = "N", description = "The number of deducts.")
    int events = 1_000_000;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Timed requests for each row, after as many to warm up.")
    int samples = 200;

    @Option(
            names = "--journal-heap",
            paramLabel = "MIB",
            description = "The server's heap while it writes the journal.")
    int journalHeap = 128;

    @Override
    protected void run(Rig rig) throws Exception {
        Figures figures = new Figures();

        rig.onEachStore(
                /* sandbox= */ true, (store, server) -> {
                    fill(server.admin());
                    timeQueries(store, server, figures);
                    server.restartWithHeap(journalHeap);
                    timeJournal("csv", store, server, figures);
                    timeJournal("hledger", store, server, figures);
                });
        System.out.printf(
                Locale.ROOT,
                "%s%n%,d deducts. Medians of %,d requests, one at a time. %s.%n",
                figures.markdown(),
                events,
                samples,
                rig.describe());
    }

    private void fill(Api admin) throws InterruptedException {
        Vaults vaults = Vaults.open(admin);
        for (long step = 0; step < CLOCK_STEPS; step++) {
            int first = (int) (events * step / CLOCK_STEPS);
            int count = (int) (events * (step + 1) / CLOCK_STEPS) - first;
            Bulk.sliced(
                    admin.withKey(vaults.agentKey()),
                    "deducts",
                    count,
                    Math.min(5_000, count / 2 + 1),
                    (from, to) -> IntStream.range(first + from, first + to)
                            .mapToObj(n -> Vaults.deductStep(
                                    Vaults.any(),
                                    n % NAMED == 0
                                            ? Map.of("amount", 5, "requestId", "request-" + n)
                                            : Map.of("amount", 5)))
                            .toList());
            admin.post("/v1/system/advance-clock", Map.of("seconds", HALF_A_YEAR.toSeconds() / CLOCK_STEPS));
        }
        vaults.books(admin).awaitReadModels();
    }

    private void timeQueries(Store store, ServerProcess server, Figures figures) throws IOException {
        String pool = "accounts/revenue-pool:" + Vaults.POOL;
        String march = "asset=" + Vaults.ASSET + '&' + MARCH;
        Map<String, Supplier<String>> routes = new LinkedHashMap<>();
        routes.put("A vault's month, 100 entries", () -> anyVault() + "/entries?limit=100&" + march);
        routes.put("A vault's summary", () -> anyVault() + "/summary?" + march);
        routes.put("The pool's month, 100 entries", () -> pool + "/entries?limit=100&" + march);
        routes.put("The same, newest first", () -> pool + "/entries?limit=100&order=desc&" + march);
        routes.put("The pool's summary", () -> pool + "/summary?" + march);
        routes.put(
                "The pool's entry by reference",
                () -> pool + "/entries?reference=request-"
                        + ThreadLocalRandom.current().nextInt(events) / NAMED * NAMED);
        routes.put("Trial balance at a date", () -> "audit/trial-balance?asOf=2030-03-31");
        routes.put("100 balances at a date", () -> "audit/balances?limit=100&kind=vault&asOf=2030-03-31");
        routes.put("A month's movements", () -> "audit/movements?" + march);
        try (var connection = new Connection(server.port())) {
            for (Map.Entry<String, Supplier<String>> route : routes.entrySet()) {
                Histogram nanos = new Histogram(3);
                for (int sample = -samples; sample < samples; sample++) {
                    Request request = Request.get("/v1/" + route.getValue().get())
                            .bearer(server.admin().key());
                    long start = System.nanoTime();
                    var reply = connection.sendUntilServed(request);
                    if (sample >= 0) {
                        nanos.recordValue(System.nanoTime() - start);
                    } else if (reply.json().has("items")
                            && reply.json().get("items").isEmpty()) {
                        throw new BenchFailure(request + " found nothing");
                    }
                }
                figures.add(
                        route.getKey(),
                        store,
                        Figure.millis(nanos.getValueAtPercentile(50)),
                        Figure.of("p99 ").then(Figure.millis(nanos.getValueAtPercentile(99))));
            }
        }
    }

    private void timeJournal(String format, Store store, ServerProcess server, Figures figures)
            throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + server.port() + "/v1/audit/journal?format=" + format))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + server.admin().key())
                .build();
        long start = System.nanoTime();
        HttpResponse<Stream<String>> reply =
                HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofLines());
        LongSummaryStatistics lines =
                reply.body().mapToLong(line -> line.length() + 1).summaryStatistics();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (reply.statusCode() != 200 || lines.getCount() < 2L * events) {
            throw new BenchFailure(
                    "The journal answered " + reply.statusCode() + " with " + lines.getCount() + " lines");
        }
        figures.add(
                "Postings in the journal, as " + format,
                store,
                Figure.rate(events / seconds),
                Figure.of("%,.0f MiB from a heap of %.0f MiB", (double) (lines.getSum() >> 20), journalHeap));
    }

    private static String anyVault() {
        return "accounts/vault:" + Vaults.id(Vaults.any());
    }
}
