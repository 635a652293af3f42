package dev.bursar.server.walk;

import static dev.bursar.server.harness.Declared.QUERIES;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.query.QueryRoute;
import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import dev.bursar.server.harness.SubjectFiles;
import dev.bursar.server.scenario.Player;
import dev.bursar.server.scenario.Scenario;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** No query shows a party a name or an amount that occurs only in events which it may not read. */
@Tag("slow")
class LeakWalkIT {
    private static final Pattern NAME_OR_AMOUNT = Pattern.compile("\\bp-[a-z]+|(?<=^-?)\\d{5,}$");

    @RegisterExtension
    final Servers servers = new Servers();

    private final Set<String> shown = new TreeSet<>();

    @Test
    void whatAPartyMayNotReadShowsInNoAnswerUnlessItIsDocumented() {
        Server server = servers.own(Store.H2);
        server.process().start();
        Player player = new Player(server);
        player.play(Scenario.read(World.FOLDER.resolve("rivals.scn")).setUp());
        List<JsonNode> log = server.admin().all("/v1/events?limit=1000");
        List<String> accounts = World.accounts(server.admin());
        Set<String> all = tokensOf(log);

        for (String party : all.stream().filter(token -> token.startsWith("p-")).toList()) {
            Client reader = player.party(party);
            Set<String> secrets = new HashSet<>(all);
            secrets.removeAll(tokensOf(reader.all("/v1/events?limit=1000")));
            assertThat(secrets).as("the secrets from %s", party).hasSizeGreaterThan(50);
            for (QueryRoute route : QUERIES.all()) {
                idsFor(route.get().path(), log, accounts).forEach(id -> ask(reader, route, id, secrets));
            }
        }

        List<List<String>> documented = SubjectFiles.lines(List.of(World.FOLDER.resolve("shown.txt"))).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> List.of(line.split(" +")))
                .toList();
        assertThat(shown)
                .as("route, reader and field, against walk/shown.txt")
                .filteredOn(each -> documented.stream().noneMatch(line -> covers(line, each)))
                .isEmpty();
        assertThat(documented)
                .as("lines of walk/shown.txt that nothing needs")
                .filteredOn(line -> shown.stream().noneMatch(each -> covers(line, each)))
                .isEmpty();
    }

    private void ask(Client reader, QueryRoute route, String id, Set<String> secrets) {
        String template = route.get().path();
        Reply reply = reader.get(Aim.path(template, id)
                + Aim.parameters(route).replaceAll("\\b(holder|party|investor|business)=target", "$1=" + reader.id()));
        assertThat(reply.status()).as("%s", reply).isLessThan(500);
        String name =
                template.startsWith("/accounts/") ? template.replace("{id}", id.replaceAll(":.*", ":")) : template;
        forEachToken(reply.json(), "", (field, token) -> {
            if (secrets.contains(token) && !id.contains(token)) {
                shown.add(String.join(" ", name, reader.id(), field));
            }
        });
    }

    private static boolean covers(List<String> line, String leak) {
        String[] parts = leak.split(" ", 3);
        return line.get(0).equals(parts[0])
                && (line.get(1).equals("*") || List.of(line.get(1).split(",")).contains(parts[1]))
                && line.subList(2, line.size()).contains(parts[2]);
    }

    private static Collection<String> idsFor(String route, List<JsonNode> log, List<String> accounts) {
        if (!route.contains("{id}")) {
            return List.of("");
        }
        String collection = route.substring(0, route.indexOf("{id}"));
        return collection.equals("/accounts/")
                ? accounts
                : log.stream()
                        .map(event -> event.required("source").stringValue())
                        .filter(source -> source.startsWith(collection))
                        .map(source -> source.substring(collection.length()))
                        .collect(toSet());
    }

    private static Set<String> tokensOf(List<JsonNode> events) {
        Set<String> tokens = new TreeSet<>();
        events.forEach(event -> forEachToken(event, "", (field, token) -> tokens.add(token)));
        return tokens;
    }

    private static void forEachToken(JsonNode value, String field, BiConsumer<String, String> action) {
        if (value.isString()) {
            NAME_OR_AMOUNT.matcher(value.stringValue()).results().forEach(token -> action.accept(field, token.group()));
        } else if (value.isObject()) {
            value.forEachEntry((name, inner) -> forEachToken(inner, name, action));
        } else {
            value.forEach(item -> forEachToken(item, field, action));
        }
    }
}
