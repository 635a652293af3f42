package dev.bursar.server.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.Assembly;
import dev.bursar.core.command.Dispatcher;
import dev.bursar.core.command.Unchanged;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.RowStore;
import dev.bursar.core.command.index.RowTable;
import dev.bursar.core.command.writer.Products;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.command.BusinessClock;
import dev.bursar.governance.command.Genesis;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.party.api.PartyId;
import dev.bursar.webhook.api.Destinations;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.axonframework.commandhandling.SimpleCommandBus;
import tools.jackson.databind.JsonNode;

/** The command side with no store under it: all that it does stays staged. It answers as the API would. */
final class MemoryWriter {
    private final Assembly state = Products.assemble(
            SimpleCommandBus.builder().build(),
            Indexes.cached(new NoRows(), 1 << 20),
            (source, after, action) -> {},
            Clock.systemUTC(),
            100,
            Destinations.PUBLIC_ONLY);

    MemoryWriter() {
        Genesis.begin(state, true, () -> "key");
    }

    /** Runs a command or an atomic batch, and returns the body of its reply or its problem. */
    JsonNode post(String sender, String path, JsonNode body, boolean dryRun) {
        List<PartyId> parties =
                Stream.of(sender.split(">", 2)).map(PartyId::new).toList();
        Caller caller = Caller.of(parties.get(0), parties.size() > 1 ? parties.get(1) : null);
        int mark = state.indexes().undo().mark();
        JsonNode reply = path.equals("/v1/batch") ? batch(caller, body) : alone(caller, path, body);
        if (dryRun || reply.has("code")) {
            state.indexes().undo().undoTo(mark);
        }
        return reply;
    }

    String balance(String account, String asset) {
        return state.get(Ledger.class)
                .balance(Json.MAPPER.convertValue(account, Account.class), new AssetId(asset))
                .toString();
    }

    Instant now() {
        return state.get(BusinessClock.class).now();
    }

    private JsonNode alone(Caller caller, String path, JsonNode body) {
        JsonNode reply = command(caller, path, body);
        return state.unsettled().map(open -> tree(Problem.of(open.refusal()))).orElse(reply);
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
        return state.unsettled()
                .map(open -> tree(Problem.of(open.refusal()).at((int) replies.stream()
                        .filter(reply -> reply.required("position").longValue() < open.position())
                        .count())))
                .orElse(tree(Map.of("replies", replies)));
    }

    private JsonNode command(Caller caller, String path, JsonNode body) {
        Step step = Step.read(path, () -> body, caller, null);
        if (!(step instanceof Step.Run run)) {
            return tree(((Step.Unreadable) step).problem());
        }
        Command command = run.parsed().command();
        long before = state.journal().position();
        Object result;
        try {
            result = state.get(Dispatcher.class).run(command, caller, now());
        } catch (Refusal refusal) {
            return tree(run.match().route().product().problem(refusal));
        }
        state.journal().seal();
        List<JsonNode> events = state.journal().sealedAfter(before).stream()
                .map(event -> Json.MAPPER.readTree(event.line().bytes()))
                .toList();
        Target target = result instanceof Unchanged unchanged ? unchanged.existing() : command.id();
        return tree(Map.of(
                "status",
                200,
                "id",
                target.value(),
                "position",
                state.journal().position(),
                "result",
                requireNonNullElse(result, Map.of()),
                "events",
                events));
    }

    private static JsonNode tree(Object value) {
        return Json.MAPPER.readTree(Json.MAPPER.writeValueAsBytes(value));
    }

    private static final class NoRows implements RowStore {
        @Override
        public Map<String, String> read(RowTable table, Collection<String> keys) {
            return Map.of();
        }

        @Override
        public NavigableMap<String, String> readBetween(RowTable table, String after, String before, int limit) {
            return new TreeMap<>();
        }

        @Override
        public void write(RowTable table, Map<String, String> rows, Collection<String> removed) {
            throw new UnsupportedOperationException("Nothing is flushed");
        }
    }
}
