package dev.bursar.bench.invoices;

import dev.bursar.bench.http.Api.AgentStep;
import dev.bursar.bench.http.Api.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An invoice whose every trait follows from its index. The cycles share no factor, so the traits are independent. */
record Invoice(int index) {
    static final int BUSINESSES = 19;
    static final int INVESTORS = 11;
    static final List<String> ASSETS = List.of("USD", "EUR", "GBP");
    /** So many invoices fall due a month before the rest. */
    static final int DUE_EARLY = 2_000;

    private static final List<String> CATEGORIES =
            List.of("Services", "Products", "Consulting", "Manufacturing", "Technology", "Healthcare", "Other");

    String id() {
        return "inv-" + index;
    }

    String business() {
        return "business-" + index % BUSINESSES;
    }

    String investor() {
        return "investor-" + index % INVESTORS;
    }

    String asset() {
        return ASSETS.get(index % ASSETS.size());
    }

    String category() {
        return CATEGORIES.get(index % CATEGORIES.size());
    }

    List<String> tags() {
        return List.of("region-" + index % 13, "desk-" + index % 17);
    }

    int amount() {
        return 10_000 + index % 997;
    }

    /** Which of a hundred lives it leads. */
    private int life() {
        return index % 100;
    }

    String status() {
        return switch (life()) {
            case 0, 1, 2, 3, 4, 5 -> "Funded";
            case 6 -> "Paid";
            case 7 -> "Refunded";
            case 8 -> "Verified";
            case 9 -> "Cancelled";
            default -> "Pending";
        };
    }

    boolean wasFunded() {
        return life() <= 7;
    }

    boolean disputed() {
        return life() == 5;
    }

    /** 0 if it has none. */
    int rating() {
        return life() < 5 ? life() + 1 : 0;
    }

    boolean hasMetadata() {
        return life() == 10;
    }

    int customer() {
        return index % 3;
    }

    /** The commands that bring it to its status, for the admin to send. */
    List<Record> steps() {
        List<Record> steps = new ArrayList<>(List.of(upload()));
        if (hasMetadata()) {
            steps.add(by(business(), "set-metadata", metadata()));
        }
        if (wasFunded() || status().equals("Verified")) {
            steps.add(new Step(path("verify"), Map.of()));
        }
        if (wasFunded()) {
            steps.add(by(investor(), "place-bid", Map.of("bidId", "bid", "amount", 9_000, "expectedReturn", amount())));
            steps.add(by(business(), "accept-bid", Map.of("bidId", "bid")));
        }
        if (rating() > 0) {
            steps.add(by(investor(), "rate", Map.of("rating", rating())));
        }
        if (disputed()) {
            steps.add(by(investor(), "open-dispute", Map.of("reason", "Not delivered", "evidence", "A letter")));
        }
        switch (status()) {
            case "Paid" -> {
                steps.add(new Step(path("release-escrow"), Map.of()));
                steps.add(by(business(), "pay", Map.of("amount", amount(), "transactionId", "wire")));
            }
            case "Refunded" -> steps.add(by(business(), "refund-escrow", Map.of()));
            case "Cancelled" -> steps.add(by(business(), "cancel", Map.of()));
            default -> {}
        }
        return steps;
    }

    AgentStep addTag(String tag) {
        return by(business(), "add-tag", Map.of("tag", tag));
    }

    private AgentStep upload() {
        return new AgentStep(
                business(),
                "/v1/invoices",
                Map.of(
                        "id",
                        id(),
                        "number",
                        id(),
                        "asset",
                        asset(),
                        "amount",
                        amount(),
                        "dueDate",
                        index < DUE_EARLY ? "2030-01-10T00:00:00Z" : "2030-02-10T00:00:00Z",
                        "description",
                        "Goods",
                        "category",
                        category(),
                        "tags",
                        tags()));
    }

    private Map<String, ?> metadata() {
        var line = Map.of("description", "Goods", "quantity", 1, "unitPrice", amount(), "total", amount());
        return Map.of(
                "customerName",
                "customer-" + customer(),
                "customerAddress",
                "1 Quay Street",
                "taxId",
                "tax-" + customer(),
                "lineItems",
                List.of(line));
    }

    private AgentStep by(String party, String verb, Map<String, ?> body) {
        return new AgentStep(party, path(verb), body);
    }

    private String path(String verb) {
        return "/v1/invoices/" + id() + '/' + verb;
    }
}
