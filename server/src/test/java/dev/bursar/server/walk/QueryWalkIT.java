package dev.bursar.server.walk;

import static dev.bursar.server.harness.Declared.QUERIES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.bursar.core.query.QueryRoute;
import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.function.Executable;
import tools.jackson.databind.JsonNode;

/** Asks every query of the catalog, present and future, and holds it to walk/rights. */
@Tag("slow")
class QueryWalkIT {
    @RegisterExtension
    static final World WORLD = new World();

    @Test
    void everyListedRouteIsAQuery() {
        List<String> routes =
                QUERIES.all().stream().map(route -> route.get().path()).toList();
        assertThat(Right.PUBLIC.unmatchedAmong(routes)).isEmpty();
        assertThat(Right.PERSONAL.unmatchedAmong(routes)).isEmpty();
        assertThat(Right.OWN_ENTRIES.unmatchedAmong(routes)).isEmpty();
        assertThat(Right.AUDITORS_ONLY.unmatchedAmong(routes)).isEmpty();
    }

    @Test
    void noneIsAnsweredWithoutAKey() {
        walk((route, path) -> WORLD.party("nobody").get(path).refused("Unauthenticated"));
    }

    @Test
    void theAdminAndAuditorsReadEverythingEvenWhileHalted() {
        WORLD.freeze();
        WORLD.pause();
        walk((route, path) -> {
            for (String reader : List.of("admin", "auditor")) {
                Reply reply = WORLD.party(reader).get(path).ok();
                if (Right.PERSONAL.covers(route.get().path())) {
                    assertThat(reply.list("items"))
                            .as("%s for %s", path, reader)
                            .isEmpty();
                    reply = WORLD.party(World.TARGET).get(path).ok();
                }
                if (isPrivateCollection(route)) {
                    // Without this, a stranger's empty list would prove nothing.
                    assertThat(reply.body())
                            .as("%s, which walk/world must fill", path)
                            .contains(World.TARGET);
                }
            }
        });
    }

    @Test
    void aStrangerReadsOnlyWhatIsPublicOrItsOwn() {
        Client stranger = WORLD.party("stranger");
        walk((route, path) -> {
            Reply reply = stranger.get(path);
            if (Right.PUBLIC.covers(route.get().path())) {
                reply.ok();
            } else if (isPrivateCollection(route) && reply.isOk()) {
                assertThat(reply.list("items"))
                        .as(path)
                        .allSatisfy(item -> assertThat(item.toString())
                                .contains(stranger.id())
                                .doesNotContain(World.TARGET));
            } else {
                reply.refused("Unauthorized");
            }
        });
    }

    @Test
    void anAgentReadsForAllItsCustomersJustWhatTheyRead() {
        Client agent = WORLD.party("platform");
        List<String> customers = new ArrayList<>();
        for (String joining : List.of("bystander", World.TARGET)) {
            WORLD.party(joining)
                    .post("/v1/parties/" + joining + "/set-agent", "{'agent':'platform'}")
                    .ok();
            customers.add(joining);
            walk((route, path) -> {
                if (route.itemType() != null) {
                    assertThat(itemsFor(agent.actingAs("*"), path))
                            .as("%s for %s", path, customers)
                            .containsExactlyInAnyOrderElementsOf(customers.stream()
                                    .flatMap(customer -> itemsFor(agent.actingAs(customer), path).stream())
                                    .collect(Collectors.toSet()));
                }
            });
        }
    }

    private static List<JsonNode> itemsFor(Client reader, String path) {
        Reply reply = reader.get(path);
        if (reply.isOk()) {
            return reader.all(path);
        }
        reply.refused("Unauthorized");
        return List.of();
    }

    private static boolean isPrivateCollection(QueryRoute route) {
        String path = route.get().path();
        return route.itemType() != null
                && (!path.contains("{id}") || Right.OWN_ENTRIES.covers(path))
                && !Right.PUBLIC.covers(path)
                && !Right.AUDITORS_ONLY.covers(path);
    }

    private static void walk(BiConsumer<QueryRoute, String> check) {
        List<String> accounts = WORLD.accounts();
        List<Executable> checks = new ArrayList<>();
        for (QueryRoute route : QUERIES.all()) {
            String template = route.get().path();
            for (String id : template.startsWith("/accounts/") ? accounts : List.of(World.TARGET)) {
                checks.add(() -> check.accept(route, Aim.path(template, id) + Aim.parameters(route)));
            }
        }
        assertAll("Queries that depart from walk/rights", checks);
    }
}
