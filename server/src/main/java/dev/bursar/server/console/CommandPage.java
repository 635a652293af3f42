package dev.bursar.server.console;

import static dev.bursar.core.api.CommonError.IdempotencyKeyReused;
import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.CommonError.Unauthenticated;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.bursar.core.api.HoldsSecret;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.command.writer.Outcome;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.server.http.CommandEndpoint;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Any command of the catalog as a form. It can be previewed by a dry run, and its key lets it take effect only once. */
record CommandPage(Visit visit, String path, CommandRoute route, FormInput entry) {
    static final String PATH = "/do";
    static final String ONCE = "_once";
    static final String PREVIEW = "_preview";

    /** Either a page to show, or the address to go on to. */
    record Next(@Nullable Screen screen, String address, int status) {}

    static CommandPage of(Visit visit) {
        String path = visit.path().substring(PATH.length());
        CommandRoute route =
                visit.books().catalog().commands().match("/v1" + path).route();
        visit.credential().scopes().requireCommand(route.post().path());
        return new CommandPage(visit, path, route, new FormInput(route.bodyFields(), path, visit));
    }

    /** With nothing left to fill in, the preview is there from the start. */
    Screen open() {
        String idempotency = UUID.randomUUID().toString();
        return entry.isEmpty() || (entry.isComplete() && !visit.parameters().isEmpty())
                ? requireNonNull(run(idempotency, true, body -> visit.rehearse(path, body))
                        .screen())
                : form(idempotency);
    }

    Next send(CommandEndpoint commands) {
        String idempotency = Refusal.unlessNull(
                visit.parameters().get(ONCE), MalformedRequest, "This form lacks its key. Open it again.");
        boolean preview = visit.parameters().containsKey(PREVIEW);
        return run(
                idempotency,
                preview,
                body -> preview
                        ? visit.rehearse(path, body)
                        : commands.submit(visit.request(path, body, false, idempotency)));
    }

    private Next run(String idempotency, boolean preview, Function<JsonNode, Reply> sender) {
        Optional<ObjectNode> body = entry.body();
        if (body.isEmpty()) {
            return new Next(form(idempotency), "", 422);
        }
        Reply reply = sender.apply(body.get());
        Problem problem = Visit.problemIn(reply).orElse(null);
        if (problem != null) {
            require(problem.status() != 401, Unauthenticated, "%s", problem.detail());
            require(
                    !problem.code().equals(IdempotencyKeyReused.name()),
                    IdempotencyKeyReused,
                    "This form has been sent already, with other values. Open a new one to send it again.");
            entry.refuse(problem);
            return new Next(form(idempotency), "", problem.status());
        }
        Reply.Done done = (Reply.Done) reply;
        return preview
                ? new Next(preview(form(idempotency), done), "", 200)
                : after(done.outcomes().get(0));
    }

    private Screen form(String idempotency) {
        String title = Words.of(route.creates() ? route.name() : path.substring(path.lastIndexOf('/') + 1));
        String above = route.creates() ? path : target();
        Screen screen = new Screen(title);
        if (visit.queries().isInScope(above)) {
            screen.below(
                    route.hasIdInPath() ? Target.idIn(above) : visit.hints().titleOf(above.substring(1)), above);
        }
        return screen.add(new Block("").form(entry.form(Link.href(PATH + path, Map.of()), title, idempotency)));
    }

    private Screen preview(Screen screen, Reply.Done done) {
        List<Posting> postings = done.events().stream()
                .map(LoggedEvent::data)
                .filter(MovesMoney.class::isInstance)
                .flatMap(event -> ((MovesMoney) event).postings().stream())
                .limit(Timeline.LONGEST)
                .toList();
        String events = done.events().stream()
                .limit(Timeline.LONGEST)
                .map(Timeline::titleOf)
                .collect(joining(", "));
        return screen.add(new Block("Preview")
                .grid(Layout.at(path, visit).grid(postings), "")
                .note((events.isEmpty() ? "This would change nothing." : "This would record: " + events + '.')
                        + (postings.isEmpty() ? " No money would move." : "") + " Nothing has been stored."));
    }

    private Next after(Outcome outcome) {
        String thing = route.creates() ? path + '/' + outcome.id() : target();
        Object result = outcome.result();
        if (result instanceof HoldsSecret) {
            Screen secret = new Screen("Keep this secret").notice("Copy it now. It is not shown again.");
            if (visit.queries().isInScope(thing)) {
                secret.below(Target.idIn(thing), thing);
            }
            Layout.at(path, visit).blocks("", result).forEach(secret::add);
            return new Next(secret, "", 200);
        }
        boolean readable = visit.queries().ifReadable(thing, Map.of()).isPresent();
        return new Next(
                null,
                Link.href(
                        readable ? thing : "/",
                        Map.of(ConsoleController.DONE, outcome.eventCount() == 0 ? "nothing" : "recorded")),
                303);
    }

    private String target() {
        return path.substring(0, path.lastIndexOf('/'));
    }
}
