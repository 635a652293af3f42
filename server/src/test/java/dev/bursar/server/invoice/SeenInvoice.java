package dev.bursar.server.invoice;

import java.time.Instant;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** An invoice's view, and what the rules make of it. */
record SeenInvoice(JsonNode view) {
    String id() {
        return text("id");
    }

    String text(String field) {
        return view.at("/" + field).asString("");
    }

    long number(String field) {
        return text(field).isEmpty() ? 0 : Long.parseLong(text(field));
    }

    boolean is(String field, String... values) {
        return List.of(values).contains(text(field));
    }

    boolean isActive() {
        return is("status", "Pending", "Verified", "Funded");
    }

    boolean hasTag(String tag) {
        return view.get("tags").valueStream().anyMatch(held -> held.asString().equals(tag));
    }

    Instant dueDate() {
        return Instant.parse(text("dueDate"));
    }

    boolean canDefault(Instant now, long grace) {
        return is("status", "Funded")
                && now.isAfter(dueDate().plusSeconds(grace))
                && !is("disputeStatus", "Disputed", "UnderReview");
    }

    long inEscrow() {
        long advance = is("escrowStatus", "Held") ? number("advance") : 0;
        long cover = is("insurance/status", "Active") ? number("insurance/cover") : 0;
        return is("status", "Funded") ? advance + number("paid") + cover : 0;
    }
}
