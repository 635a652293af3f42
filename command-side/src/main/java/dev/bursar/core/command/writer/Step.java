package dev.bursar.core.command.writer;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Catalog;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.ParsedCommand;
import dev.bursar.core.catalog.Product;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.log.Caller;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One command of a request, read off the writer's thread. */
public sealed interface Step {
    /** What was asked, as a text that is the same for the same request however it was spelled. */
    String meaning();

    record Run(
            Routes.Match<CommandRoute> match,
            ParsedCommand parsed,
            Caller caller,
            @Nullable IdempotencyKey idempotency) implements Step {

        @Override
        public String meaning() {
            return match.route().post().path() + ' ' + caller.party().value() + ' ' + canonical(parsed.sent());
        }
    }

    /** It keeps its place in a batch, where an earlier command's refusal comes first. */
    record Unreadable(Problem problem, String meaning) implements Step {}

    /** JSON as a text that does not depend on its spacing or the order of its fields. */
    static String canonical(Object json) {
        return Json.CANONICAL.writeValueAsString(json);
    }

    static Step read(
            Catalog catalog, String path, Supplier<JsonNode> body, Caller caller, @Nullable String idempotencyKey) {
        Product product = null;
        try {
            Routes.Match<CommandRoute> match = catalog.commands().match(path);
            product = match.route().product();
            Run run = new Run(match, ParsedCommand.of(match, body.get(), caller.party()), caller, null);
            return new Run(
                    match, run.parsed(), caller, IdempotencyKey.of(caller.sender(), idempotencyKey, run::meaning));
        } catch (Refusal refusal) {
            return new Unreadable(requireNonNullElse(product, catalog.core()).problem(refusal), path);
        }
    }
}
