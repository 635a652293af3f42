package dev.bursar.server.walk;

import static dev.bursar.server.harness.Declared.CATALOG;
import static dev.bursar.server.harness.Declared.QUERIES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Store;
import dev.bursar.server.harness.SubjectFiles;
import dev.bursar.server.scenario.Player;
import dev.bursar.server.scenario.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import tools.jackson.databind.JsonNode;

/** A server for one test class, holding what walk/world makes: a target in each collection, under a multisig. */
final class World implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
    static final Path FOLDER = Path.of("src", "test", "resources", "walk");
    static final String TARGET = "target";

    private Server server;
    private Player player;

    @Override
    public void beforeAll(ExtensionContext context) {
        server = new Server(Store.H2);
        server.process().start();
        player = new Player(server);
        player.play(new Scenario.Case("The world", steps()));
        assertThat(collections().filter(collection -> !hasTarget(collection)))
                .as("The collections in which walk/world must yet create something with the id '%s'", TARGET)
                .isEmpty();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        context.getExecutionException().ifPresent(server.process()::explain);
        if (party("auditor").get("/v1/system").at("frozen").booleanValue()) {
            byProposal("/v1/system/unfreeze");
        }
        party("guard").post("/v1/system/unpause").ok();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (server != null) {
            server.process().close();
        }
    }

    static List<Scenario.Step> steps() {
        return Stream.of(
                        List.of(FOLDER.resolve("first.scn")),
                        SubjectFiles.in(FOLDER.resolve("world")),
                        List.of(FOLDER.resolve("last.scn")))
                .flatMap(List::stream)
                .flatMap(file -> Scenario.read(file).setUp().steps().stream())
                .toList();
    }

    /** Under the multisig, no command of the admin's would reach its rules. */
    static Scenario.Case beforeTheMultisig() {
        return new Scenario.Case(
                "The world",
                steps().stream()
                        .takeWhile(step -> !step.line().contains("init-multisig"))
                        .toList());
    }

    Client party(String id) {
        return player.party(id);
    }

    String url() {
        return server.process().url();
    }

    long position() {
        return server.position();
    }

    void pause() {
        party("guard").post("/v1/system/pause").ok();
    }

    void freeze() {
        byProposal("/v1/system/freeze");
    }

    /** Makes a proposal and waits out its delay. Gives the path that executes it. */
    String propose(String path, String body) {
        String id = Server.newId("proposal");
        party("signer")
                .post("/v1/proposals", "{'id':'%s','path':'%s','body':%s}", id, path, body)
                .ok();
        server.advanceClock(1);
        return "/v1/proposals/" + id + "/execute";
    }

    /** The treasury, and every account that money has reached or left. */
    List<String> accounts() {
        return accounts(party("auditor"));
    }

    static List<String> accounts(Client auditor) {
        Stream<String> posted = auditor.all("/v1/events?limit=1000").stream()
                .flatMap(event -> event.at("/data/postings").valueStream())
                .flatMap(posting -> Stream.of(posting.required("from"), posting.required("to")))
                .map(JsonNode::stringValue);
        return Stream.concat(Stream.of("treasury"), posted).distinct().toList();
    }

    private void byProposal(String path) {
        party("signer").post(propose(path, "{}")).ok();
    }

    private boolean hasTarget(String collection) {
        return !party("auditor")
                .get("/v1/events?source="
                        + Aim.path(collection + "/{id}", TARGET).substring("/v1".length()))
                .ok()
                .list("items")
                .isEmpty();
    }

    /** Accounts, events and notifications are left out, since no command names them. */
    private static Stream<String> collections() {
        return Stream.concat(
                        CATALOG.commands().all().stream()
                                .map(route -> route.post().path()),
                        QUERIES.all().stream().map(route -> route.get().path()))
                .filter(path -> path.contains("/{id}")
                        && !path.startsWith("/accounts/")
                        && !path.startsWith("/events/")
                        && !path.startsWith("/notifications/"))
                .map(path -> path.substring(0, path.indexOf("/{id}")))
                .distinct();
    }
}
