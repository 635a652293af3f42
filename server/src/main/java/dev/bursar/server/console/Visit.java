package dev.bursar.server.console;

import dev.bursar.core.api.Problem;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Credential;
import dev.bursar.server.present.CallerQueries;
import dev.bursar.server.store.Books;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One request of someone who is signed in. The console reads and writes only through this, with the API's own rights. */
record Visit(Books books, Credential credential, CallerQueries queries, String path, Map<String, String> parameters) {
    PartyId party() {
        return credential.party();
    }

    Request request(String command, JsonNode body, boolean dryRun, @Nullable String idempotencyKey) {
        return Request.of(
                credential, Step.read("/v1" + command, () -> body, Caller.of(party()), idempotencyKey), dryRun);
    }

    boolean wouldChangeSomething(String command, JsonNode body) {
        return books.commands().submit(request(command, body, true, null)) instanceof Reply.Done done
                && !done.events().isEmpty();
    }

    /** Why the command would be refused, if it would. */
    Optional<Problem> objectionTo(String command, JsonNode body) {
        return problemIn(books.commands().submit(request(command, body, true, null)));
    }

    static Optional<Problem> problemIn(Reply reply) {
        return reply instanceof Reply.Done done
                ? Optional.ofNullable(done.outcomes().get(0).problem())
                : Optional.of(((Reply.Refused) reply).problem());
    }
}
