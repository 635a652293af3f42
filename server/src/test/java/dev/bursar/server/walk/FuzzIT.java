package dev.bursar.server.walk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.Operation;
import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Json;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import dev.bursar.server.scenario.Player;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** Sends every route requests drawn from its schema. -Dfuzz.seed, -Dfuzz.rounds and -Dfuzz.store vary the run. */
@Tag("slow")
class FuzzIT {
    private static final long SEED = Long.getLong("fuzz.seed", 1);
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 4);
    private static final Store STORE = Store.valueOf(System.getProperty("fuzz.store", "POSTGRESQL"));

    /** Once accepted, these could lock the senders out, or call a webhook's host. */
    private static final Pattern ONLY_TRIED = Pattern.compile("/v1/(system|roles|webhooks|proposals)\\b.*|.*-key");

    @RegisterExtension
    final Servers servers = new Servers();

    private final List<String> faults = new ArrayList<>();
    private Server server;
    private List<Client> senders;
    private int accepted;

    @Test
    void noRequestBreaksTheServerAndNoRefusalChangesIt() {
        Player player = worldWithoutItsMultisig();
        JsonNode document = server.nobody().get("/v3/api-docs").ok().json();
        List<Operation> operations = Operation.allOf(document).stream()
                .filter(operation -> !operation.path().endsWith("/stream"))
                .toList();
        Fuzz fuzz = new Fuzz(document, SEED);

        for (int round = 0; round < ROUNDS; round++) {
            for (Operation operation : operations) {
                if (operation.method().equals("GET")) {
                    check(server.admin().get(fuzz.address(operation)), "");
                } else {
                    command(operation, fuzz.address(operation), fuzz.body(operation));
                }
            }
        }

        assertThat(faults).as("With -Dfuzz.seed=%d", SEED).isEmpty();
        assertThat(accepted).as("Commands that got past every rule").isGreaterThan(ROUNDS * 10);
        player.checkAudit();
    }

    private void command(Operation operation, String address, String body) {
        long before = server.position();
        for (Client sender : senders) {
            Reply trial = check(sender.send("POST", address + "&dryRun=true", body), body);
            boolean lands =
                    trial.isOk() && !ONLY_TRIED.matcher(operation.path()).matches();
            if (lands || (!trial.isOk() && trial.status() != 403)) {
                Reply real = check(sender.send("POST", address, body), body);
                expect(real.status() == trial.status(), "Its dry run said " + trial.status(), real, body);
            }
            if (lands) {
                accepted++;
                return;
            }
            if (trial.status() != 403) {
                expect(server.position() == before, "The log grew", trial, body);
                return;
            }
        }
    }

    private Reply check(Reply reply, String body) {
        expect(reply.status() < 500, "The server failed", reply, body);
        return reply;
    }

    private void expect(boolean holds, String otherwise, Reply reply, String body) {
        if (!holds) {
            faults.add("%n%s: %s, for %s".formatted(otherwise, reply, Json.summary(body)));
        }
    }

    private Player worldWithoutItsMultisig() {

        server = servers.own(STORE);
        server.process().start();
        Player player = new Player(server);
        player.play(World.beforeTheMultisig());
        senders = Stream.of(World.TARGET, "admin", "vera", "funder", "heir")
                .map(player::party)
                .toList();
        return player;
    }
}
