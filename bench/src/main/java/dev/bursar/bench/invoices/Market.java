package dev.bursar.bench.invoices;

import dev.bursar.bench.http.Api;
import dev.bursar.bench.http.Api.Step;
import dev.bursar.bench.http.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Verified businesses and investors, and their invoices, created in the order of their indexes. */
public final class Market {
    static final String ADMIN = "admin";

    private static final int INVOICES_A_BATCH = 2_000;
    private static final long PLENTY = 1_000_000_000_000L;

    private final Api admin;
    private final List<Invoice> invoices;
    private final Map<String, String> keys = new HashMap<>();

    public Market(Api admin, int size) {
        this.admin = admin;
        keys.put(ADMIN, admin.key());
        this.invoices = IntStream.range(0, size).mapToObj(Invoice::new).toList();
    }

    public void load() {
        admin.post("/v1/system/configure-invoices", Map.of("maxActiveInvoices", 0));
        Invoice.ASSETS.forEach(asset -> admin.post("/v1/assets", Map.of("id", asset, "decimals", 2)));
        for (int i = 0; i < Invoice.BUSINESSES; i++) {
            admit(new Invoice(i).business(), "/v1/businesses", Map.of());
        }
        for (int i = 0; i < Invoice.INVESTORS; i++) {
            admit(new Invoice(i).investor(), "/v1/investors", Map.of("baseLimit", PLENTY));
        }
        for (int from = 0; from < invoices.size(); from += INVOICES_A_BATCH) {
            admin.batchWithoutEvents(invoices.stream()
                    .skip(from)
                    .limit(INVOICES_A_BATCH)
                    .flatMap(invoice -> invoice.steps().stream())
                    .toList());
        }
    }

    /** A query answers only once its read model has reached the head of the log. */
    void awaitReadModels() {
        admin.get("/v1/invoices?limit=1");
        admin.get("/v1/accounts/treasury");
        admin.get("/v1/events?limit=1&type=invoice_uploaded");
    }

    public String keyOf(String party) {
        return Objects.requireNonNull(keys.get(party));
    }

    Api admin() {
        return admin;
    }

    List<Invoice> invoices() {
        return invoices;
    }

    Request as(String party, Request request) {
        return request.bearer(keyOf(party));
    }

    private void admit(String party, String register, Map<String, ?> terms) {
        String key = admin.registerWithKey(party);
        keys.put(party, key);
        admin.withKey(key).post(register, Map.of("kycData", "Papers"));
        admin.post(register + '/' + party + "/verify", terms);
        admin.batchWithoutEvents(Invoice.ASSETS.stream()
                .map(asset -> new Step("/v1/parties/" + party + "/fund", Map.of("asset", asset, "amount", PLENTY)))
                .toList());
    }
}
