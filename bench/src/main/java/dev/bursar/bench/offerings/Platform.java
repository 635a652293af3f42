package dev.bursar.bench.offerings;

import dev.bursar.bench.http.Api;
import dev.bursar.bench.http.Request;
import java.util.Map;

/** A funded issuer, and the agent that registers the holders and so may act for them. */
record Platform(Api admin, String agentKey, String issuerKey) {

    static final String ASSET = "USD";
    static final String ISSUER = "issuer";

    private static final String AGENT = "platform";

    private static final long FUNDS = Long.MAX_VALUE;

    static Platform register(Api admin) {
        admin.post("/v1/assets", Map.of("id", ASSET, "decimals", 2));
        var platform = new Platform(admin, admin.registerAgent(AGENT).key(), admin.registerWithKey(ISSUER));
        admin.post("/v1/parties/" + ISSUER + "/fund", Map.of("asset", ASSET, "amount", Long.toString(FUNDS)));
        return platform;
    }

    Api agent() {
        return admin.withKey(agentKey);
    }

    Api issuer() {
        return admin.withKey(issuerKey);
    }

    Request asAdmin(Request request) {
        return request.bearer(admin.key());
    }

    Request asIssuer(Request request) {
        return request.bearer(issuerKey);
    }

    Request asHolder(String holder, Request request) {
        return request.bearer(agentKey).header("Bursar-Act-As", holder);
    }

    /** A query answers only once its read model has reached the head of the log. */
    void awaitReadModels() {
        admin.get("/v1/offerings?limit=1");
        admin.get("/v1/parties/" + ISSUER);
        admin.get("/v1/accounts/party:" + ISSUER);
        admin.get("/v1/events?limit=1&type=offer_reg");
    }
}
