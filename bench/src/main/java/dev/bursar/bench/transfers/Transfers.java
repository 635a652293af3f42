package dev.bursar.bench.transfers;

import dev.bursar.bench.http.Request;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/** Makes requests for transfers between random customers, each under a new idempotency key. */
record Transfers(Customers customers) {

    static final String EVENT_TYPE = "funds_transferred";

    private static final int MAX_AMOUNT = 10_000;

    /** One transfer, sent with its payer's own key. */
    Request single() {
        int payer = anyCustomer();
        return Request.post(path(payer), body(payer))
                .bearer(customers.keys().get(payer))
                .header("Idempotency-Key", idempotencyKey());
    }

    /** Transfers that the agent sends for their payers. The batch is atomic, so its status speaks for them all. */
    Request batch(int size) {
        var json = new StringJoiner(",", "{\"atomic\":true,\"commands\":[", "]}");
        for (int i = 0; i < size; i++) {
            int payer = anyCustomer();
            json.add("{\"path\":\"" + path(payer) + "\",\"actAs\":\"" + id(payer) + "\",\"idempotencyKey\":\""
                    + idempotencyKey() + "\",\"body\":" + body(payer) + "}");
        }
        return Request.post("/v1/batch", json.toString())
                .bearer(customers.agentKey())
                .header("Prefer", "return=minimal");
    }

    private String path(int payer) {
        return "/v1/parties/" + id(payer) + "/transfer";
    }

    private String body(int payer) {
        var random = ThreadLocalRandom.current();
        int count = customers.ids().size();
        String payee = id((payer + random.nextInt(1, count)) % count);
        int amount = random.nextInt(1, MAX_AMOUNT);
        return "{\"to\":\"" + payee + "\",\"asset\":\"" + Customers.ASSET + "\",\"amount\":\"" + amount + "\"}";
    }

    private int anyCustomer() {
        return ThreadLocalRandom.current().nextInt(customers.ids().size());
    }

    private String id(int customer) {
        return customers.ids().get(customer);
    }

    /** Random, as clients' keys are: a counter would flatter the store's index. */
    private static String idempotencyKey() {
        var random = ThreadLocalRandom.current();
        return new UUID(random.nextLong(), random.nextLong()).toString();
    }
}
