package dev.bursar.bench.transfers;

import dev.bursar.bench.http.Api;
import dev.bursar.bench.http.Api.Step;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Funded parties, each with a key of its own, and the agent that registered them and so may act for them. */
record Customers(List<String> ids, List<String> keys, String agentKey) {

    static final String ASSET = "USD";

    private static final int COUNT = 1_000;
    private static final long FUNDS_EACH = 1_000_000_000_000L;
    private static final String AGENT = "platform";

    static Customers register(Api admin) {
        admin.post("/v1/assets", Map.of("id", ASSET, "decimals", 2));
        admin.post("/v1/parties", Map.of("id", AGENT));
        String agentKey = key(admin.post("/v1/parties/" + AGENT + "/issue-key", Map.of()));
        admin.post("/v1/roles/agent/grant", Map.of("party", AGENT));

        List<String> ids =
                IntStream.range(0, COUNT).mapToObj(n -> "customer-" + n).toList();
        Map<String, ?> funds = Map.of("asset", ASSET, "amount", Long.toString(FUNDS_EACH));
        forEach(ids, admin.withKey(agentKey), id -> new Step("/v1/parties", Map.of("id", id)));
        forEach(ids, admin, id -> new Step("/v1/parties/" + id + "/fund", funds));
        List<JsonNode> issued = forEach(ids, admin, id -> new Step("/v1/parties/" + id + "/issue-key", Map.of()));
        return new Customers(ids, issued.stream().map(Customers::key).toList(), agentKey);
    }

    long totalFunds() {
        return ids.size() * FUNDS_EACH;
    }

    private static List<JsonNode> forEach(List<String> ids, Api caller, Function<String, Step> step) {
        return caller.batch(ids.stream().map(step).toList());
    }

    private static String key(JsonNode reply) {
        return reply.required("result").required("key").asString();
    }
}
