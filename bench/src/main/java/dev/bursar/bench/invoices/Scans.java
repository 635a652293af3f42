package dev.bursar.bench.invoices;

import dev.bursar.bench.compare.Comparison;
import dev.bursar.bench.compare.Contrast;
import dev.bursar.bench.compare.Operation;
import dev.bursar.bench.compare.Probe;
import dev.bursar.bench.http.Request;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Dry runs of the overdue scan, once the early invoices are overdue and again once all are. */
record Scans(Market market, Comparison comparison) {
    private static final List<Integer> LIMITS = List.of(1, 10, 100);

    List<Contrast> measure(int warmUp, int samples) throws IOException {
        List<Operation> scans = LIMITS.stream()
                .map(limit -> new Operation("Limit " + limit, round -> scan(limit), round -> scan(limit)))
                .toList();
        advanceAMonth();
        comparison.measure(warmUp, scans);
        List<Contrast> early = comparison.measure(samples, scans);
        advanceAMonth();
        List<Contrast> late = comparison.measure(samples, scans);
        return IntStream.range(0, scans.size())
                .mapToObj(i -> new Contrast(
                        scans.get(i).name(), early.get(i).small(), late.get(i).small()))
                .toList();
    }

    /** How many of the first invoices are funded, and so overdue after their due date. */
    static long fundedAmong(int count) {
        return IntStream.range(0, count)
                .filter(i -> new Invoice(i).status().equals("Funded"))
                .count();
    }

    private void advanceAMonth() {
        market.admin()
                .post(
                        "/v1/system/advance-clock",
                        Map.of("seconds", Duration.ofDays(30).toSeconds()));
    }

    private Probe scan(int limit) {
        List<Invoice> defaulted = market.invoices().stream()
                .filter(invoice -> invoice.status().equals("Funded"))
                .limit(limit)
                .filter(invoice -> !invoice.disputed())
                .toList();
        int last = defaulted.size() - 1;
        Request request = Request.post("/v1/system/scan-overdue-invoices?dryRun=true", "{\"limit\":" + limit + '}');
        return new Probe(
                market.as(Market.ADMIN, request),
                Map.of(
                        "/result/defaulted/" + last,
                        defaulted.get(last).id(),
                        "/result/defaulted/" + (last + 1),
                        "",
                        "/result/more",
                        true));
    }
}
