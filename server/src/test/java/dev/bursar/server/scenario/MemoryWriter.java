package dev.bursar.server.scenario;

import static dev.bursar.server.harness.Declared.CATALOG;
import static dev.bursar.server.harness.Declared.READ_MODELS;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.Dispatcher;
import dev.bursar.core.command.Obligations;
import dev.bursar.core.command.StagedEvents;
import dev.bursar.core.command.Unchanged;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.command.BusinessClock;
import dev.bursar.governance.command.Genesis;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.books.BooksContext;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.store.StoreSettings;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The command side with no store under it: all that it does stays staged. It answers as the API would. */
final class MemoryWriter {
    /** On a store that stays empty. All state is in a workspace, so every writer can share the beans. */
    private static final BooksContext BEANS = new BooksContext(SqlStore.open(
            new StoreSettings(Path.of("unused"), true, "jdbc:h2:mem:empty;DB_CLOSE_DELAY=-1", null, null),
            READ_MODELS));

    private static final List<Obligations> OBLIGATIONS =
            List.copyOf(BEANS.getBeansOfType(Obligations.class).values());

    private final Workspace workspace = Workspace.caching(1 << 20, 100);

    MemoryWriter() {
        workspace.run(() -> BEANS.getBean(Genesis.class).begin(true, () -> "key"));
    }

    /** Runs a command or an atomic batch, and returns the body of its reply or its problem. */
    JsonNode post(String sender, String path, JsonNode body, boolean dryRun) {
        List<PartyId> parties =
                Stream.of(sender.split(">", 2)).map(PartyId::new).toList();
        Caller caller = Caller.of(parties.get(0), parties.size() > 1 ? parties.get(1) : null);
        int mark = workspace.undo().mark();
        JsonNode reply =
                workspace.call(() -> path.equals("/v1/batch") ? batch(caller, body) : alone(caller, path, body));
        if (dryRun || reply.has("code")) {
            workspace.run(() -> workspace.undo().undoTo(mark));
        }
        return reply;
    }

    String balance(String account, String asset) {
        return workspace
                .call(() -> BEANS.getBean(Ledger.class)
                        .balance(Json.MAPPER.convertValue(account, Account.class), new AssetId(asset)))
                .toString();
    }

    Instant now() {
        return workspace.call(BEANS.getBean(BusinessClock.class)::now);
    }

    private JsonNode alone(Caller caller, String path, JsonNode body) {
        JsonNode reply = command(caller, path, body);
        return Obligations.firstOf(OBLIGATIONS)
                .map(open -> tree(Problem.of(open.refusal())))
                .orElse(reply);
    }

    private JsonNode batch(Caller caller, JsonNode batch) {
        List<JsonNode> replies = new ArrayList<>();
        for (JsonNode entry : batch.required("commands")) {
            JsonNode body = entry.has("body") ? entry.get("body") : Json.MAPPER.createObjectNode();
            JsonNode reply = command(caller, entry.required("path").stringValue(), body);
            if (reply.has("code")) {
                return reply.asObject().put("index", replies.size());
            }
            replies.add(reply);
        }
        return Obligations.firstOf(OBLIGATIONS)
                .map(open -> tree(Problem.of(open.refusal()).at((int) replies.stream()
                        .filter(reply -> reply.required("position").longValue() < open.position())
                        .count())))
                .orElse(tree(Map.of("replies", replies)));
    }

    private JsonNode command(Caller caller, String path, JsonNode body) {
        Step step = Step.read(CATALOG, path, () -> body, caller, null);
        if (!(step instanceof Step.Run run)) {
            return tree(((Step.Unreadable) step).problem());
        }
        Command command = run.parsed().command();
        long before = StagedEvents.current().position();
        Object result;
        try {
            result = BEANS.getBean(Dispatcher.class).run(command, caller, now());
        } catch (Refusal refusal) {
            return tree(run.match().route().product().problem(refusal));
        }
        StagedEvents.current().seal();
        List<JsonNode> events = StagedEvents.current().sealedAfter(before).stream()
                .map(event -> Json.MAPPER.readTree(event.line().bytes()))
                .toList();
        Target target = result instanceof Unchanged unchanged ? unchanged.existing() : command.id();
        return tree(Map.of(
                "status",
                200,
                "id",
                target.value(),
                "position",
                StagedEvents.current().position(),
                "result",
                requireNonNullElse(result, Map.of()),
                "events",
                events));
    }

    private static JsonNode tree(Object value) {
        return Json.MAPPER.readTree(Json.MAPPER.writeValueAsBytes(value));
    }
}
