package dev.bursar.bench.vaults;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.compare.Probe;
import dev.bursar.bench.http.Api;
import dev.bursar.bench.http.Request;
import dev.bursar.bench.load.Bulk;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A vault with one API, and what its books should say. Every charge is for one call. */
final class Vault {
    private static final String API = "search";
    private static final long PRICE = 3;
    private static final long PREPAID = 1_000_000_000_000L;

    private final Customer customer;
    private final String path;
    private int charged;
    private int refunded;

    private Vault(Customer customer, String id, int charged) {
        this.customer = customer;
        this.path = "/v1/vaults/" + id;
        this.charged = charged;
    }

    static Vault withCharges(Customer customer, String id, int charges) throws InterruptedException {
        var vault = new Vault(customer, id, charges);
        Api api = customer.api();
        api.post(
                "/v1/vaults",
                Map.of("id", id, "asset", Customer.ASSET, "revenuePool", Customer.POOL, "initialBalance", PREPAID));
        api.post(vault.path + "/set-price", Map.of("apiId", API, "price", PRICE));
        Bulk.each(api, "charges", charges, vault::chargeStep);
        return vault;
    }

    Request view() {
        return Request.get(path).bearer(customer.key());
    }

    Probe charge() {
        return probe(chargeStep(charged++));
    }

    /** Refunds the oldest charge that still stands. */
    Probe refund() {
        return probe(new Api.Step(path + "/refund", Map.of("requestId", requestId(refunded++))));
    }

    /** The views must agree with the replies, and the very first request id must still be taken. */
    void checkTotals() {
        Api api = customer.api();
        new Probe(view(), Map.of("/balance", balance())).check(api.get(path));
        String usage = path + "/api?apiId=" + API;
        new Probe(Request.get(usage), Map.of("/count", count())).check(api.get(usage));
        JsonNode repeat = api.post("/v1/batch", Map.of("atomic", false, "commands", List.of(chargeStep(0))));
        if (!repeat.at("/replies/0/code").asString("").equals("DuplicateRequestId")) {
            throw new BenchFailure(path + " should refuse its first request id, but answered " + repeat);
        }
    }

    private Probe probe(Api.Step step) {
        return new Probe(
                Request.post(step.path(), JsonMapper.shared().writeValueAsString(step.body()))
                        .bearer(customer.key()),
                Map.of("/result/amount", PRICE, "/result/count", count(), "/result/balance", balance()));
    }

    private Api.Step chargeStep(int index) {
        return new Api.Step(path + "/charge", Map.of("apiId", API, "calls", 1, "requestId", requestId(index)));
    }

    /** Scattered, as callers' ids are, so that no index is only ever appended to. */
    private static String requestId(int index) {
        return UUID.nameUUIDFromBytes(Integer.toString(index).getBytes(UTF_8)).toString();
    }

    private int count() {
        return charged - refunded;
    }

    private long balance() {
        return PREPAID - PRICE * count();
    }
}
