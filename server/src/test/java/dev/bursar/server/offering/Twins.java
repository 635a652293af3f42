package dev.bursar.server.offering;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.command.writer.Outcome;
import dev.bursar.server.store.LocalBooks;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** A real offering and its model. Each command goes to both, and must end the same way. */
final class Twins {
    final LocalBooks local;
    final ModelOffering model;
    final String path;
    /** Each error code and report outcome met so far, and each other verb that succeeded. */
    final Set<String> endings = new HashSet<>();

    private int step;

    Twins(LocalBooks local, Terms terms) {
        this.local = local;
        String id = terms.id();
        path = "/v1/offerings/" + id;
        local.ok("admin", "/v1/assets", "{'id':'%s','decimals':%d}", id, terms.decimals());
        local.ok("admin", "/v1/parties/" + Terms.ISSUER + "/fund", "{'asset':'%s','amount':'%s'}", id, terms.funds());
        local.ok(
                Terms.ISSUER,
                "/v1/offerings",
                "{'id':'%1$s','namespace':'n','token':'%1$s','revenueShareBps':1,'payoutAsset':'%1$s','supplyCap':'%2$s'%3$s}",
                id,
                terms.cap(),
                terms.inUnits() ? ",\"totalUnits\":" + terms.total() : "");
        model = new ModelOffering(
                terms, Instant.parse(local.get("admin", "/v1/system").get("now").asString()));
    }

    /** A command of the issuer's that has no result. */
    void change(String verb, JsonNode body, Runnable rule) {
        change(Terms.ISSUER, verb, body, rule);
    }

    void change(String caller, String verb, JsonNode body, Runnable rule) {
        send(caller, verb, body, () -> {
            rule.run();
            return Wire.object();
        });
    }

    void send(String caller, String verb, JsonNode body, Supplier<JsonNode> rule) {
        JsonNode expected;
        try {
            expected = rule.get();
        } catch (Refused refused) {
            expected = Wire.object("code", refused.getMessage());
        }
        Outcome outcome = local.send(caller, path + "/" + verb, "%s", body);
        JsonNode actual = outcome.problem() == null
                ? Wire.reread(Objects.requireNonNullElse(outcome.result(), Map.of()))
                : Wire.object("code", outcome.problem().code());
        step++;
        assertThat((Object) actual)
                .as("step %d, %s by %s: %s under %s", step, verb, caller, body, model.terms)
                .isEqualTo(expected);
        endings.add(actual.path("code").asString(actual.path("outcome").asString(verb)));
    }

    void advanceClock(long seconds) {
        local.ok("admin", "/v1/system/advance-clock", "{'seconds':%d}", seconds);
        model.now = model.now.plusSeconds(seconds);
    }
}
