package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.DatabaseLink.Fault;
import dev.bursar.server.harness.Race;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.TwoNodes;
import dev.bursar.server.webhook.Receiver;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.Isolated;

/** Under load, a fault costs a bounded wait, mends itself, and neither loses nor doubles a command. */
@Isolated
@Execution(ExecutionMode.SAME_THREAD)
@Tag("slow")
class FaultsIT {
    private static final Duration RECOVERY = Duration.ofSeconds(15);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);
    private static final int PAYERS = 4;
    private static final int SOME_REQUESTS = 40;

    @RegisterExtension
    static final TwoNodes nodes = new TwoNodes();

    private final Server first = nodes.first();
    private final Server second = nodes.second();
    private final Client probe = first.newParty();
    private final long start = first.position();
    private TransferLoad load;

    @BeforeEach
    void startLoad() throws Exception {
        List<Client> payers = IntStream.range(0, PAYERS)
                .mapToObj(number -> nodes.node(number).newPartyWith(1_000_000))
                .toList();
        load = new TransferLoad(payers, first.newParty(), nodes.both());
        load.awaitMore(SOME_REQUESTS);
    }

    @AfterEach
    void nothingIsLostOrDoubled() throws Exception {
        try (TransferLoad ending = load) {
            Instant now = Instant.now();
            nodes.both().forEach(node -> awaitService(node, now));

            ending.assertAllKeptOnce(second, start);
            assertThat(ending.longestWait()).isLessThan(LONGEST_WAIT);
        }
    }

    @Test
    void theSurvivorTakesOverFromAKilledNode() {
        try (Receiver receiver = new Receiver()) {
            Client subscriber = first.newParty();
            // While the second node sleeps, the first comes to hold every read model and the webhooks.
            second.process().suspend();
            try {
                Instant suspended = Instant.now();
                subscriber.post("/v1/webhooks", "{'url':'%s'}", receiver.url()).ok();
                first.fund(subscriber.id(), "USD", "1");
                awaitRecovery(
                        "the first delivery",
                        suspended,
                        () -> receiver.positions().size() == 1);
                awaitTakeover(suspended);
            } finally {
                second.process().resume();
            }

            first.process().kill();
            Instant killed = Instant.now();
            try {
                second.fund(subscriber.id(), "USD", "2");
                awaitService(second, killed);
                awaitTakeover(killed);
                awaitRecovery(
                        "the second delivery",
                        killed,
                        () -> receiver.positions().size() == 2);
                assertThat(receiver.positions()).isSorted();
            } finally {
                first.process().start();
            }
        }
    }

    @Test
    void aSuspendedNodeLosesTheLock() {
        await().atMost(Duration.ofMinutes(1)).until(this::suspendFirstIfItHoldsTheLock);
        try {
            Instant suspended = Instant.now();
            awaitService(second, suspended);
            awaitTakeover(suspended);
        } finally {
            first.process().resume();
        }
    }

    @Test
    void aNodeThatStallsWithinAStatementLosesTheLock() {
        nodes.link().spoilNextCommit(Fault.HALF_SENT);
        await().until(nodes.link()::hasSpoiled);

        awaitService(second, Instant.now());

        await().until(() -> load.unavailable() > 0);
    }

    @Test
    void nodesOutliveACrashOfTheDatabase() throws Exception {
        nodes.database().crash();
        try {
            Race.run(
                    4,
                    number -> (number < 2 ? write(nodes.node(number)) : read(nodes.node(number)))
                            .refused("StoreUnavailable"));
        } finally {
            nodes.database().start();
        }

        Instant restarted = Instant.now();
        nodes.both().forEach(node -> awaitService(node, restarted));
    }

    @Test
    void aCommitWhoseAnswerIsLostIsNotRepeated() throws Exception {
        for (int cut = 0; cut < 3; cut++) {
            int before = load.unavailable();
            nodes.link().spoilNextCommit(Fault.LOST_ANSWER);
            await().until(() -> load.unavailable() > before);
            load.awaitMore(SOME_REQUESTS);
        }

        assertThat(load.finish())
                .filteredOn(request -> request.reply().isReplayed())
                .hasSizeGreaterThanOrEqualTo(3);
    }

    /** The second node is running, so if its writer waits for long, it waits for the first. */
    private boolean suspendFirstIfItHoldsTheLock() throws InterruptedException {
        first.process().suspend();
        Thread.sleep(500);
        boolean holds = isTrue("""
                SELECT count(*) > 0 FROM pg_stat_activity WHERE wait_event_type = 'Lock'
                AND query LIKE '%FROM log_head%' AND query_start < now() - interval '300 milliseconds'
                """);
        if (!holds) {
            first.process().resume();
        }
        return holds;
    }

    /** Only a running node can renew a claim on a read model or a duty. */
    private static void awaitTakeover(Instant since) {
        awaitRecovery(
                "every claim's renewal",
                since,
                () -> isTrue("SELECT bool_and(owner IS NOT NULL AND timestamp::timestamptz > '%s') FROM TokenEntry"
                        .formatted(since)));
    }

    private void awaitService(Server node, Instant since) {
        awaitRecovery("a write and a read", since, () -> isServed(write(node)) && isServed(read(node)));
    }

    private static void awaitRecovery(String what, Instant since, Callable<Boolean> condition) {
        await(what)
                .dontCatchUncaughtExceptions()
                .atMost(Duration.between(Instant.now(), since.plus(RECOVERY)))
                .until(condition);
    }

    private Reply write(Server node) {
        return node.admin().post(probe.own("fund"), "{'asset':'USD','amount':'1'}");
    }

    private Reply read(Server node) {
        return node.admin().send("GET", "/v1/accounts/party:" + probe.id(), "");
    }

    private static boolean isServed(Reply reply) {
        return reply.status() != 503 && reply.ok().isOk();
    }

    private static boolean isTrue(String query) {
        return nodes.database().jdbc().queryForObject(query, Boolean.class);
    }
}
