package dev.bursar.bench.loans;

import dev.bursar.bench.http.Api;
import dev.bursar.bench.http.Api.AgentStep;
import dev.bursar.bench.http.Request;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** The admin, and the agent that registers the pools' members and so may act for them. */
record Platform(Api admin, Api agent) {
    static final String ASSET = "USD";

    private static final String AGENT = "platform";

    static Platform register(Api admin) {
        admin.post("/v1/assets", Map.of("id", ASSET, "decimals", 2));
        return new Platform(admin, admin.registerAgent(AGENT));
    }

    Request request(AgentStep step) {
        return Request.post(step.path(), JsonMapper.shared().writeValueAsString(step.body()))
                .bearer(agent.key())
                .header("Bursar-Act-As", step.actAs());
    }

    /** A query answers only once its read model has reached the head of the log. */
    void awaitReadModels() {
        admin.get("/v1/pools?limit=1");
        admin.get("/v1/parties/" + AGENT);
        admin.get("/v1/accounts/treasury");
        admin.get("/v1/events?limit=1&type=PoolCreated");
    }
}
