package dev.bursar.server.http;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.Refusal.require;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.catalog.Catalog;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Sha256;
import dev.bursar.party.api.PartyId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** A batch as sent. Its commands are parsed one at a time, so that its size in memory stays near its length. */
public record Batch(boolean atomic, List<Step> steps) {
    static final int MOST_COMMANDS = 10_000;

    /** With its events and rows, apart from its values. */
    private static final int HEAP_BYTES_PER_COMMAND = 8 << 10;

    /** One entry of {@code commands}. */
    public record BatchCommand(
            String path,
            @Nullable JsonNode body,
            @OwnLimit @Nullable String idempotencyKey,
            @Nullable PartyId actAs) {}

    /** @param actAs whom the commands that name nobody act for */
    static Batch read(Catalog catalog, byte[] body, PartyId sender, @Nullable PartyId actAs) {
        return StrictJson.skim(body, parser -> {
            require(
                    parser.nextToken() == JsonToken.START_OBJECT,
                    MalformedRequest,
                    "The body must be a JSON object with commands.");
            Set<String> seen = new HashSet<>();
            boolean atomic = true;
            List<Step> steps = null;
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                require(seen.add(name), MalformedRequest, "%s is given twice.", Binder.quote(name));
                JsonToken value = parser.nextToken();
                switch (name) {
                    case "atomic" -> {
                        require(
                                value.isBoolean() || value == JsonToken.VALUE_NULL,
                                MalformedRequest,
                                "atomic must be true or false.");
                        atomic = value != JsonToken.VALUE_FALSE;
                    }
                    case "commands" -> steps = readSteps(catalog, parser, body, sender, actAs);
                    default -> throw Binder.unknown(name, List.of("atomic", "commands"));
                }
            }
            require(parser.nextToken() == null, MalformedRequest, "Something follows the body's object.");
            return new Batch(atomic, Refusal.unlessNull(steps, MalformedRequest, "commands is missing."));
        });
    }

    private static List<Step> readSteps(
            Catalog catalog, JsonParser parser, byte[] body, PartyId sender, @Nullable PartyId actAs) {
        require(parser.currentToken() == JsonToken.START_ARRAY, MalformedRequest, "commands must be a JSON array.");
        List<Step> steps = new ArrayList<>();
        HeapRoom room = new HeapRoom("batch");
        room.count(body.length);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            require(
                    steps.size() < MOST_COMMANDS,
                    InvalidValue,
                    "commands may hold %d commands. Split the batch.",
                    MOST_COMMANDS);
            require(
                    parser.currentToken() == JsonToken.START_OBJECT,
                    MalformedRequest,
                    "commands[%d] must be a JSON object.",
                    steps.size());
            int start = (int) parser.currentTokenLocation().getByteOffset();

            int end = (int) parser.skipChildren().currentLocation().getByteOffset();
            steps.add(readStep(catalog, body, start, end - start, sender, actAs, room));
            room.requireSoFar();
        }
        require(!steps.isEmpty(), InvalidValue, "commands must hold at least one command.");
        return steps;
    }

    private static Step readStep(
            Catalog catalog,
            byte[] body,
            int offset,
            int length,
            PartyId sender,
            @Nullable PartyId actAs,
            HeapRoom room) {
        JsonNode json = null;
        Problem problem;
        try {
            Bodies.requireWithin(length, Bodies.COMMAND_BYTES);
            json = StrictJson.parse(body, offset, length);
            room.count(HEAP_BYTES_PER_COMMAND);
            room.countValues(json);
            BatchCommand entry = Binder.bind(BatchCommand.class, json);
            Caller caller = Caller.of(sender, entry.actAs() == null ? actAs : entry.actAs());
            Step step = Step.read(
                    catalog,
                    entry.path(),
                    () -> requireNonNullElse(entry.body(), JsonNodeFactory.instance.objectNode()),
                    caller,
                    entry.idempotencyKey());
            if (!(step instanceof Step.Unreadable unreadable)) {
                return step;
            }
            problem = unreadable.problem();
        } catch (Refusal refusal) {
            problem = Problem.of(refusal);
        }
        // What cannot be read as a command still tells one batch from another under the same idempotency key.
        return new Step.Unreadable(
                problem, Sha256.hex(json == null ? new String(body, offset, length, UTF_8) : Step.canonical(json)));
    }
}
