package dev.bursar.bench.console;

import dev.bursar.bench.http.Api;
import dev.bursar.bench.http.Api.AgentStep;
import dev.bursar.bench.http.Api.Step;
import dev.bursar.bench.invoices.Market;
import dev.bursar.bench.load.Bulk;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Four tenths are invoices. The rest are spread over six products, between a thousand customers and one large firm. */
final class Contracts {
    private static final int CUSTOMERS = 1_000;
    private static final int ROUNDS_A_BATCH = 500;
    private static final long PLENTY = 1_000_000_000_000L;
    private static final String FIRM = "firm";

    private Contracts() {}

    /** Gives the key of each kind of visitor. */
    static Map<String, String> load(Api admin, int count) throws InterruptedException {
        var market = new Market(admin, count * 4 / 10);
        market.load();
        Map<String, String> keys = new LinkedHashMap<>(Map.of("admin", admin.key()));
        List.of("business-1", "investor-1").forEach(party -> keys.put(party, market.keyOf(party)));
        List.of(FIRM, customer(0), "newcomer").forEach(party -> keys.put(party, admin.registerWithKey(party)));
        Bulk.each(
                admin,
                "parties",
                CUSTOMERS - 1,
                n -> new Step("/v1/parties", Map.of("id", customer(n + 1), "name", "Customer " + n)));
        Bulk.each(
                admin,
                "fundings",
                CUSTOMERS + 1,
                n -> new Step(
                        "/v1/parties/" + (n == CUSTOMERS ? FIRM : customer(n)) + "/fund",
                        Map.of("asset", "USD", "amount", PLENTY)));
        admin.post(
                "/v1/pools",
                Map.of("id", "pool", "asset", "USD", "settings", Map.of("minStarsToVouch", 1, "minCoverageBps", 0)));
        Api firm = admin.withKey(Objects.requireNonNull(keys.get(FIRM)));
        firm.post("/v1/revenue-pools", Map.of("id", "sales", "asset", "USD"));
        firm.post("/v1/pools/pool/deposit", Map.of("amount", PLENTY / 2));
        Bulk.sliced(
                admin,
                "rounds of contracts",
                count / 10,
                ROUNDS_A_BATCH,
                (from, to) -> IntStream.range(from, to)
                        .mapToObj(Contracts::round)
                        .flatMap(List::stream)
                        .toList());
        return keys;
    }

    /** One contract of each of six products. A borrower has one loan at a time, so most loans are cancelled. */
    private static List<AgentStep> round(int n) {
        String id = "c-" + n;
        String customer = customer(n % CUSTOMERS);
        List<AgentStep> steps = new ArrayList<>(List.of(
                new AgentStep(
                        customer,
                        "/v1/vaults",
                        Map.of("id", id, "asset", "USD", "revenuePool", "sales", "initialBalance", 10_000)),
                new AgentStep(customer, "/v1/vaults/" + id + "/deduct", Map.of("amount", 100)),
                new AgentStep(
                        FIRM,
                        "/v1/vestings",
                        Map.of(
                                "id",
                                id,
                                "beneficiary",
                                customer,
                                "asset",
                                "USD",
                                "totalAmount",
                                10_000,
                                "durationSeconds",
                                31_536_000)),
                new AgentStep(
                        FIRM,
                        "/v1/timelocks",
                        Map.of(
                                "id",
                                id,
                                "asset",
                                "USD",
                                "amount",
                                10_000,
                                "claimants",
                                List.of(customer),
                                "timeBound",
                                Map.of("kind", "After", "timestamp", "2030-06-01T00:00:00Z"))),
                new AgentStep(
                        customer,
                        "/v1/holds",
                        Map.of(
                                "id",
                                id,
                                "to",
                                FIRM,
                                "asset",
                                "USD",
                                "amount",
                                10_000,
                                "expiresAt",
                                "2030-01-20T00:00:00Z")),
                new AgentStep(
                        customer,
                        "/v1/offerings",
                        Map.of(
                                "id",
                                id,
                                "namespace",
                                "main",
                                "token",
                                id,
                                "revenueShareBps",
                                1_000,
                                "payoutAsset",
                                "USD")),
                new AgentStep(
                        customer,
                        "/v1/offerings/" + id + "/set-holder-share",
                        Map.of("holder", customer((n + 1) % CUSTOMERS), "shareBps", 5_000)),
                new AgentStep(
                        customer,
                        "/v1/offerings/" + id + "/deposit-revenue",
                        Map.of("amount", 10_000, "periodId", 202_912))));
        if (n >= CUSTOMERS) {
            steps.add(new AgentStep(customer, "/v1/loans/c-" + (n - CUSTOMERS) + "/cancel", Map.of()));
        }
        steps.add(new AgentStep(customer, "/v1/loans", Map.of("id", id, "pool", "pool", "amount", 1_000)));
        return steps;
    }

    private static String customer(int n) {
        return "customer-" + n;
    }
}
