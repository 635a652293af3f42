package dev.bursar.server.walk;

import static dev.bursar.server.harness.Declared.CATALOG;
import static dev.bursar.server.harness.Declared.QUERIES;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.Operation;
import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Servers;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Every route, present and future, with keys of few scopes. A scope is judged before the target, so none need exist. */
class ScopeWalkIT {
    @RegisterExtension
    final Servers servers = new Servers();

    @Test
    void aReadKeySendsNoCommandAndIsRefusedNoQuery() {
        Client reader = keyWith("read");

        Attempt.all().forEach(command -> command.isRefused(reader, "ScopeMissing"));
        assertThat(queries(reader))
                .allSatisfy(
                        path -> assertThat(isOutOfScope(path, reader)).as(path).isFalse());
    }

    @Test
    void aKeyForOneVerbHasThatVerbAndKnowsOnlyItselfAndTheSystem() {
        Client meter = keyWith("vaults:deduct");

        assertThat(Attempt.all().stream()
                        .filter(command -> !isOutOfScope(meter.send("POST", command.path(), command.body())))
                        .map(Attempt::route))
                .containsExactly("/vaults/{id}/deduct");
        List<String> always = List.of("/v1/me", "/v1/system");
        always.forEach(path -> meter.get(path).ok());
        queries(meter).stream()
                .filter(path -> !always.contains(path))
                .forEach(path -> meter.get(path).refused("ScopeMissing"));
    }

    @Test
    void everyFirstSegmentAndEveryVerbIsAScope() {
        Client party = servers.shared().newParty();
        Stream<String> scopes = operations(party).stream().flatMap(operation -> {
            String[] parts = operation.path().split("/", -1);
            String verb =
                    operation.method().equals("GET") ? "read" : parts.length == 3 ? "create" : parts[parts.length - 1];
            return parts[2].equals("batch") ? Stream.of("batch") : Stream.of(parts[2], parts[2] + ':' + verb);
        });

        List<String> all = scopes.distinct().map(scope -> '"' + scope + '"').toList();
        assertThat(all).hasSizeGreaterThan(CATALOG.commands().all().size());
        for (int from = 0; from < all.size(); from += 50) {
            party.post(
                            party.own("issue-key?dryRun=true"),
                            "{'scopes':%s}",
                            all.subList(from, Math.min(all.size(), from + 50)))
                    .ok();
        }
    }

    private Client keyWith(String scope) {
        Client party = servers.shared().newParty();
        return party.as(
                party.id(),
                party.post(party.own("issue-key"), "{'scopes':['%s']}", scope)
                        .ok()
                        .string("result.key"));
    }

    /** Those of the catalog, and the other routes that OpenAPI lists, each well formed. */
    private static List<String> queries(Client client) {
        Map<String, String> paths = new TreeMap<>();
        operations(client).stream()
                .filter(operation -> operation.method().equals("GET"))
                .forEach(operation ->
                        paths.put(operation.path(), operation.pathWith(World.TARGET) + requiredNumbers(operation)));
        QUERIES.all().forEach(route -> {
            String template = route.get().path();
            paths.put(
                    "/v1" + template,
                    Aim.path(template, template.startsWith("/accounts/") ? "world" : World.TARGET)
                            + Aim.parameters(route));
        });
        assertThat(paths).containsKeys("/v1/events/stream", "/v1/audit/backup");
        return List.copyOf(paths.values());
    }

    private static String requiredNumbers(Operation operation) {
        return operation
                .definition()
                .path("parameters")
                .valueStream()
                .filter(each -> each.path("in").asString().equals("query")
                        && each.path("required").asBoolean(false))
                .map(each -> each.required("name").asString() + "=1")
                .collect(joining("&", "?", ""));
    }

    private static List<Operation> operations(Client client) {
        return Operation.allOf(client.get("/v3/api-docs").ok().json()).stream()
                .filter(operation -> operation.path().startsWith("/v1/"))
                .toList();
    }

    /** HEAD comes first, since a stream's body never ends. */
    private static boolean isOutOfScope(String path, Client client) {
        return client.send("HEAD", path, "").status() == 403 && isOutOfScope(client.get(path));
    }

    private static boolean isOutOfScope(Reply reply) {
        return reply.status() == 403 && reply.string("code").equals("ScopeMissing");
    }
}
