package dev.bursar.server.walk;

import static dev.bursar.server.harness.Declared.QUERIES;
import static dev.bursar.server.harness.Declared.READ_MODELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.core.query.QueryRoute;
import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Invocation;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import dev.bursar.server.scenario.Player;
import dev.bursar.server.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The log and the private rows are all that matters: whatever is derived from them anew answers every query alike. */
@Tag("slow")
class RecoveryWalkIT {
    private static final String TRANSFER = "{'to':'heir','asset':'target','amount':'7'}";

    @RegisterExtension
    final Servers servers = new Servers();

    @TempDir
    Path folder;

    @Test
    void everyAnswerSurvivesARebuildAndAMoveToPostgresqlAndBack() throws IOException {
        Server first = servers.own(Store.H2);
        first.process().start();
        Player player = new Player(first);
        // Under a multisig a rebuild takes a proposal, whose events would change the answers. So that comes later.
        List<Scenario.Step> world = World.steps();
        int multisig = World.beforeTheMultisig().steps().size();
        player.play(World.beforeTheMultisig());
        player.play(Scenario.read(World.FOLDER.resolve("later.scn")).setUp());
        String adminKey = first.launch().adminKey();
        String ownerKey =
                player.party("target").post("/v1/parties/target/issue-key").ok().string("result.key");
        Reply paid = transfer(first, ownerKey);
        assertRebuildsChangeNothing(first, player, () -> answers(first, adminKey, ownerKey));
        player.play(new Scenario.Case("The multisig", world.subList(multisig, world.size())));
        Map<String, String> expected = answers(first, adminKey, ownerKey);
        assertThat(expected)
                .allSatisfy((query, answer) -> assertThat(answer)
                        .as(query)
                        .matches(query.startsWith("admin") ? "(?s)200 .*" : "(?s)(200|403) .*"));

        player.party("auditor").get("/v1/audit/backup").refused("Unauthorized");
        Path fromH2 = Files.writeString(
                folder.resolve("h2"), first.admin().get("/v1/audit/backup").ok().body());
        assertThat(fromH2).content().doesNotContain(adminKey, ownerKey);
        first.process().kill();

        Server second = restored(Store.POSTGRESQL, fromH2);
        second.process().start();
        assertThat(answers(second, adminKey, ownerKey)).containsExactlyEntriesOf(expected);
        assertThat(transfer(second, ownerKey).body()).isEqualTo(paid.body());
        Invocation.of(second, "restore", fromH2).refused("in use");
        Path fromPostgresql = folder.resolve("postgresql");
        Invocation.of(second, "backup", fromPostgresql).ok();
        assertThat(fromPostgresql).hasSameBinaryContentAs(fromH2);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(fromPostgresql)))
                .isEqualTo("rw-------");
        second.process().kill();

        Server third = restored(Store.H2, fromPostgresql);
        third.process().start();
        assertThat(answers(third, adminKey, ownerKey)).containsExactlyEntriesOf(expected);
        assertThat(transfer(third, ownerKey).body()).isEqualTo(paid.body());
        third.nobody()
                .as("target", ownerKey)
                .post("/v1/vaults/target/deduct", "{'amount':'1','requestId':'new'}")
                .ok();
        Invocation.of(third, "issue-key", "admin").refused("in use");
        third.process().kill();
        assertThat(Invocation.of(third, "issue-key", "admin").ok()).matches("bsr_\\S+\\R");
    }

    private static void assertRebuildsChangeNothing(
            Server server, Player player, Supplier<Map<String, String>> answers) {
        Map<String, String> before = answers.get();
        for (String name : READ_MODELS.names()) {
            server.admin()
                    .post("/v1/system/rebuild-projection", "{'name':'%s'}", name)
                    .ok();
        }
        await().atMost(Duration.ofMinutes(1))
                .until(() -> player.party("auditor").get("/v1/system/projections").ok().each("items", "status").stream()
                        .allMatch("Live"::equals));
        assertThat(answers.get()).containsExactlyEntriesOf(before);
    }

    private Server restored(Store store, Path archive) throws IOException {
        Server server = servers.own(store);
        assertThat(Invocation.of(server, "restore", archive).ok()).contains("is a sandbox");
        return server;
    }

    private static Reply transfer(Server server, String key) {
        return server.nobody()
                .as("target", key)
                .idempotent("once")
                .post("/v1/parties/target/transfer", TRANSFER)
                .ok();
    }

    /** Every query of the catalog, as the admin and as the owner of everything. */
    private static Map<String, String> answers(Server server, String adminKey, String ownerKey) {
        Client admin = server.nobody().as("admin", adminKey);
        Client owner = server.nobody().as(World.TARGET, ownerKey);
        List<String> accounts = World.accounts(admin);
        Map<String, String> answers = new TreeMap<>();
        for (QueryRoute route : QUERIES.all()) {
            String template = route.get().path();
            for (String id : template.startsWith("/accounts/") ? accounts : List.of(World.TARGET)) {
                String path = Aim.path(template, id) + Aim.parameters(route);
                for (Client reader : List.of(admin, owner)) {
                    Reply reply = reader.get(path);
                    answers.put(reader.id() + " " + path, reply.status() + " " + reply.body());
                }
            }
        }
        return answers;
    }
}
