package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.EventStream;
import dev.bursar.server.harness.EventStream.Message;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** SIGKILL under load loses nothing that was acknowledged or streamed, and repeats nothing. */
@Tag("slow")
class CrashIT {
    private static final int KILLS = Integer.getInteger("bursar.kills", 2);
    private static final long SEED = Long.getLong("bursar.seed", 1);
    private static final int KILLS_PER_KILLED_START = 5;
    private static final int LONGEST_EXTRA_LOAD_MILLIS = 500;
    private static final int PAYERS = 16;
    private static final int REQUESTS_BETWEEN_KILLS = 200;
    private static final long OPENING_BALANCE = 1_000_000;

    @RegisterExtension
    final Servers servers = new Servers();

    private final List<Message> streamed = new ArrayList<>();

    @Test
    void h2OutlivesKills() throws Exception {
        commandsAndStreamsOutliveKills(Store.H2);
    }

    @Test
    void postgresqlOutlivesKills() throws Exception {
        commandsAndStreamsOutliveKills(Store.POSTGRESQL);
    }

    private void commandsAndStreamsOutliveKills(Store store) throws Exception {
        Server server = servers.own(store);
        server.launch().sandbox(false);
        server.process().start();
        server.asset("USD", 2);
        Client payee = server.newParty();
        List<Client> payers = Stream.generate(() -> server.newPartyWith(OPENING_BALANCE))
                .limit(PAYERS)
                .toList();

        List<TransferLoad.Acknowledged> acknowledged = killUnderLoad(server, payers, payee);

        List<JsonNode> log = server.admin().all("/v1/events?limit=1000");
        assertGaplessAndInTimeOrder(log, server.position());
        long paid = assertTransfersAreTheAcknowledged(log, acknowledged);
        assertStreamedOnce(server, log);
        assertKeysAreRemembered(acknowledged);
        assertThat(server.position()).isEqualTo(log.size());
        assertThat(server.usd(payee)).isEqualTo(paid);
        assertThat(payers.stream().mapToLong(server::usd).sum()).isEqualTo(PAYERS * OPENING_BALANCE - paid);
        server.admin().get("/v1/audit/trial-balance").matches("{'balanced':true}");
        server.verify();
        // The write side agrees: it lets the payee take that much, and no more.
        payee.post(payee.own("withdraw"), "{'asset':'USD','amount':%d}", paid + 1)
                .refused("InsufficientFunds");
        payee.post(payee.own("withdraw"), "{'asset':'USD','amount':%d}", paid).ok();
    }

    private List<TransferLoad.Acknowledged> killUnderLoad(Server server, List<Client> payers, Client payee)
            throws Exception {
        Random random = new Random(SEED);
        Duration lastStart = Duration.ZERO;
        try (TransferLoad load = new TransferLoad(payers, payee)) {
            for (int kill = 1; kill <= KILLS; kill++) {
                try (EventStream stream = resume(server)) {
                    streamed.add(stream.next());
                    load.awaitMore(REQUESTS_BETWEEN_KILLS);
                    Thread.sleep(random.nextInt(LONGEST_EXTRA_LOAD_MILLIS));
                    server.process().kill();
                    streamed.addAll(stream.untilEnd());
                }
                if (kill % KILLS_PER_KILLED_START == KILLS_PER_KILLED_START - 1 && kill < KILLS) {
                    // The store is opened after the JVM and Spring have loaded.
                    server.process()
                            .startAndKillAfter(lastStart
                                    .multipliedBy(random.nextInt(40, 100))
                                    .dividedBy(100));
                    kill++;
                }
                long begun = System.nanoTime();
                server.process().start();
                lastStart = Duration.ofNanos(System.nanoTime() - begun);
            }
            load.awaitMore(PAYERS);
            return load.finish();
        }
    }

    private EventStream resume(Server server) {
        return server.admin().header("Last-Event-ID", streamed.isEmpty() ? null : Long.toString(lastId())).stream("");
    }

    private long lastId() {
        return streamed.get(streamed.size() - 1).id();
    }

    private static void assertGaplessAndInTimeOrder(List<JsonNode> log, long head) {
        assertThat(log.stream().map(CrashIT::position).toList())
                .isEqualTo(LongStream.rangeClosed(1, head).boxed().toList());
        assertThat(log.stream()
                        .map(event -> event.required("time").stringValue())
                        .toList())
                .isSorted();
    }

    private static long assertTransfersAreTheAcknowledged(
            List<JsonNode> log, List<TransferLoad.Acknowledged> acknowledged) {
        List<JsonNode> promised = acknowledged.stream()
                .flatMap(request -> request.events().stream())
                .sorted(Comparator.comparingLong(CrashIT::position))
                .toList();
        List<JsonNode> transfers = log.stream()
                .filter(event -> event.required("type").stringValue().equals("funds_transferred"))
                .toList();
        assertThat(transfers.stream()
                        .map(event -> event.at("/data/reference").stringValue())
                        .toList())
                .hasSizeGreaterThan((KILLS - KILLS / KILLS_PER_KILLED_START) * REQUESTS_BETWEEN_KILLS)
                .doesNotHaveDuplicates();
        assertSameEvents(transfers, promised);
        return transfers.size();
    }

    private void assertStreamedOnce(Server server, List<JsonNode> log) throws Exception {
        try (EventStream stream = resume(server)) {
            while (lastId() < log.size()) {
                streamed.add(stream.next());
            }
        }
        assertSameEvents(streamed.stream().map(Message::json).toList(), log);
    }

    private static void assertKeysAreRemembered(List<TransferLoad.Acknowledged> acknowledged) {
        for (int i = 0; i < acknowledged.size(); i += 10) {
            Reply again = acknowledged.get(i).sendAgain().ok();
            assertThat(again.isReplayed()).as("%s is a replay", again).isTrue();
            assertThat(again.json()).isEqualTo(acknowledged.get(i).reply().json());
        }
    }

    /** Reports the first difference, not two lists of thousands. */
    private static void assertSameEvents(List<JsonNode> actual, List<JsonNode> expected) {
        for (int i = 0; i < Math.min(actual.size(), expected.size()); i++) {
            assertThat(actual.get(i))
                    .as("of %d events, where %d are due", actual.size(), expected.size())
                    .isEqualTo(expected.get(i));
        }
        assertThat(actual.size()).as("the number of events").isEqualTo(expected.size());
    }

    private static long position(JsonNode event) {
        return Long.parseLong(event.required("id").stringValue());
    }
}
