package dev.bursar.server.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.ErrorCategory;
import dev.bursar.core.api.Id;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.catalog.Samples;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.server.present.Fields;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the commands that are open to someone now, by rehearsing each. So the console repeats no rule. */
public record Actions(Visit visit) {
    private record Candidate(String path, String name, Routes.Match<CommandRoute> match, boolean foldable) {
        Link link() {
            return new Link(Words.of(name), Link.href(CommandPage.PATH + path, Map.of()), null, foldable);
        }
    }

    /** Those sent to the thing at this path, or the one that creates something in this collection. */
    List<Link> at(String path) {
        Routes.Match<CommandRoute> create = visit.books().catalog().commands().find("/v1" + path);
        List<Candidate> candidates = create != null
                ? List.of(new Candidate(path, create.route().name(), create, false))
                : visit.books().catalog().commands().all().stream()
                        .map(route -> route.post().path())
                        .map(route -> route.substring(route.lastIndexOf('/') + 1))
                        .distinct()
                        .flatMap(verb -> candidate(path + '/' + verb, verb))
                        .toList();
        List<Reply> replies = visit.rehearse(candidates.stream()
                .map(each -> visit.request(
                        each.path(), Samples.body(each.match(), visit.party().value()), true, null))
                .toList());
        return IntStream.range(0, candidates.size())
                .filter(index -> isOpen(candidates.get(index).match().route(), replies.get(index)))
                .mapToObj(index -> candidates.get(index).link())
                .toList();
    }

    /** What a row of a list offers, below the thing at this path. */
    List<Link> onRow(String thing, Fields row) {
        if (row.find("keyId") != null && !Boolean.TRUE.equals(row.find("revoked"))) {
            return naming(row, "keyId", thing, "revoke-key");
        }
        if (row.find("linkId") != null) {
            return naming(row, "linkId", thing, "unlink-identity");
        }
        return visit.hints()
                .products()
                .flatMap(product -> product.actionsOn(row, visit).stream())
                .filter(link -> link.once() == null || visit.maySend(link.command()))
                .toList();
    }

    /** Those of these commands that are open, each with its one field taken from the row. */
    public List<Link> naming(Fields row, String field, String target, String... verbs) {
        Map<String, String> body = Map.of(field, row.get(field, Id.class).value());
        return Stream.of(verbs)
                .filter(verb -> Visit.problemIn(visit.rehearse(target + '/' + verb, Json.MAPPER.valueToTree(body)))
                        .filter(problem -> !problem.code().equals(CommonError.InsufficientFunds.name()))
                        .isEmpty())
                .map(verb -> Link.to(Words.of(verb), CommandPage.PATH + target + '/' + verb, body))
                .toList();
    }

    private Stream<Candidate> candidate(String path, String verb) {
        Routes.Match<CommandRoute> match = visit.books().catalog().commands().find("/v1" + path);
        if (match == null) {
            return Stream.empty();
        }
        PageHints.Offered where = visit.hints().offered(match.route().type(), verb);
        return where == PageHints.Offered.NEVER
                ? Stream.empty()
                : Stream.of(new Candidate(path, verb, match, where == PageHints.Offered.FOLDED));
    }

    /** A command that needs no values is open if it would do something. One that does is open unless no values could help. */
    private static boolean isOpen(CommandRoute route, Reply reply) {
        boolean needsValues = !route.bodyFields().stream()
                .allMatch(field -> (!field.required() && field.type() == Long.class) || field.defaultText() != null);

        return needsValues
                ? Visit.problemIn(reply)
                        .filter(problem -> problem.category() == ErrorCategory.FORBIDDEN
                                || problem.category() == ErrorCategory.WRONG_STATE)
                        .isEmpty()
                : reply instanceof Reply.Done done && !done.events().isEmpty();
    }
}
