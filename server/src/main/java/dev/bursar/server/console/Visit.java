package dev.bursar.server.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import dev.bursar.server.imports.ImportKind;
import dev.bursar.server.present.CallerQueries;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One request of someone who is signed in. The console reads and writes only through this, with the API's own rights. */
public record Visit(
        Books books,
        PageHints hints,
        Credential credential,
        CallerQueries queries,
        String path,
        Map<String, String> parameters) {
    public PartyId party() {
        return credential.party();
    }

    /** The start of a list as part of another page, unless it is empty or not the visitor's to read. */
    public List<Block> list(String heading, String path, Map<String, String> filter) {
        return QueryPage.of(this, path).within(heading, filter);
    }

    /** Whether the key's scopes allow the command at this path. Its party may still lack the right. */
    boolean maySend(String command) {
        return credential.scopes().allowCommand(command);
    }

    List<ImportKind> importable(List<ImportKind> kinds) {
        return kinds.stream()
                .filter(kind -> maySend(books.catalog()
                        .commands()
                        .routeOf(kind.command())
                        .post()
                        .path()))
                .toList();
    }

    /** A product's part of a page, which is left out if it reads beyond the key's scopes. */
    <T> T withinScopes(Supplier<T> part, T otherwise) {
        try {
            return part.get();
        } catch (Refusal refusal) {
            if (refusal.code().name().equals(CommonError.ScopeMissing.name())) {
                return otherwise;
            }
            throw refusal;
        }
    }

    Request request(String command, JsonNode body, boolean dryRun, @Nullable String idempotencyKey) {
        return Request.of(
                credential,
                Step.read(books.catalog(), "/v1" + command, () -> body, Caller.of(party()), idempotencyKey),
                dryRun);
    }

    /** The reply that a dry run would get. The writer is not asked. */
    Reply rehearse(String command, JsonNode body) {
        return rehearse(List.of(request(command, body, true, null))).get(0);
    }

    List<Reply> rehearse(List<Request> dryRuns) {
        return books.commands().rehearse(dryRuns);
    }

    static Optional<Problem> problemIn(Reply reply) {
        return reply instanceof Reply.Done done
                ? Optional.ofNullable(done.outcomes().get(0).problem())
                : Optional.of(((Reply.Refused) reply).problem());
    }
}
