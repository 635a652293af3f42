package dev.bursar.server.promises;

import static dev.bursar.server.harness.Declared.CATALOG;

import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.party.command.Credential;
import dev.bursar.server.harness.Json;
import java.util.List;

/** Requests whose idempotency keys a released store holds. Between them, they have a value of every kind. */
public final class KeyedRequests {
    private KeyedRequests() {}

    public static List<Request> from(Credential admin) {
        Caller caller = Caller.of(admin.party());
        Step asset = step(caller, "/assets", "{'id':'KEYED','decimals':2}", "an asset");
        Step funds =
                step(caller, "/parties/admin/fund", "{'asset':'KEYED','amount':500,'reference':'Zoë & Co ✓'}", "funds");
        Step timelock = step(
                caller,
                "/timelocks",
                "{'id':'keyed','asset':'KEYED','amount':'5','claimants':['admin'],"
                        + "'timeBound':{'kind':'after','timestamp':'2040-01-01T02:00:00+02:00'}}",
                null);
        Step unreadable = step(caller, "/nowhere", "{}", null);
        return List.of(
                Request.of(admin, asset, false),
                Request.of(admin, funds, false),
                Request.batch(admin, List.of(timelock, unreadable, funds), false, false, "a batch"));
    }

    private static Step step(Caller caller, String path, String body, String key) {
        return Step.read(CATALOG, "/v1" + path, () -> Json.parse(Json.text(body)), caller, key);
    }
}
