package dev.bursar.bench.vaults;

import dev.bursar.bench.http.Api;
import java.util.Map;

/** A funded party that owns the vaults and their revenue pool, and so may both charge and refund. */
record Customer(Api api, String key) {
    static final String ASSET = "USD";
    static final String POOL = "revenue";

    private static final String ID = "customer";

    static Customer register(Api admin) {
        admin.post("/v1/assets", Map.of("id", ASSET, "decimals", 2));
        String key = admin.registerWithKey(ID);
        admin.post("/v1/parties/" + ID + "/fund", Map.of("asset", ASSET, "amount", Long.toString(Long.MAX_VALUE)));
        Api api = admin.withKey(key);
        api.post("/v1/revenue-pools", Map.of("id", POOL, "asset", ASSET));
        return new Customer(api, key);
    }

    /** A query answers only once its read model has reached the head of the log. */
    void awaitReadModels() {
        api.get("/v1/vaults?limit=1");
        api.get("/v1/parties/" + ID);
        api.get("/v1/accounts/party:" + ID);
        api.get("/v1/events?limit=1&type=vault_created");
    }
}
