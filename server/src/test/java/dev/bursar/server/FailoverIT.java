package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.EventStream;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.TwoNodes;
import dev.bursar.server.proof.WholeTree;
import dev.bursar.server.webhook.Receiver;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A standby that lacks the last commits takes the database's place, under two running nodes. */
@Tag("slow")
class FailoverIT {
    @RegisterExtension
    static final TwoNodes NODES = new TwoNodes();

    @Test
    void everyNodeGoesOnFromWhatTheStoreHolds() throws Exception {
        Server first = NODES.first();
        Client ada = first.party("ada");
        first.fund("ada", "USD", "100");
        try (Receiver receiver = new Receiver()) {
            ada.post("/v1/webhooks", "{'id':'hook','url':'%s'}", receiver.url()).ok();
            long kept = first.position();
            Path standby = NODES.database().standby();
            awaitService();

            Client lost = first.party("lost");
            NODES.both().forEach(node -> lost.via(node).get("/v1/me").ok());
            IntStream.range(0, 20).forEach(number -> NODES.node(number).fund("ada", "USD", "1000"));
            long lostHead = first.position();
            WholeTree.assertSigned(first.admin());
            await().until(() -> receiver.positions().contains(lostHead));
            try (EventStream stream = ada.via(NODES.second()).stream("?type=funds_received&after=" + (lostHead - 1))) {
                assertThat(stream.next().id()).isEqualTo(lostHead);

                NODES.database().failOverTo(standby);
                awaitService();
                ada.header("Last-Event-ID", Long.toString(lostHead))
                        .get("/v1/events/stream")
                        .refused("InvalidValue");
                first.party("new");
                IntStream.range(0, 30).forEach(number -> NODES.node(number).fund("ada", "USD", "1"));

                EventStream.Message resent = stream.next();
                while (resent.id() <= kept) {
                    resent = stream.next();
                }
                assertThat(resent.id()).isEqualTo(kept + 3);
                assertThat(resent.json().at("/data/amount").asString()).isEqualTo("1");
            }
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> receiver.amounts().stream().filter("1"::equals).count() >= 30);
            for (Server node : NODES.both()) {
                assertRight(node, ada, lost);
                assertThat(node.nobody()
                                .get("/actuator/health")
                                .ok()
                                .matches("{'status':'DEGRADED'}")
                                .string("description"))
                        .contains("lost acknowledged events");
                assertThat(node.process().output().all()).contains("The store has lost acknowledged events");
            }
            first.process().restart();
            assertRight(first, ada, lost);
        }
    }

    private static void assertRight(Server node, Client ada, Client lost) {
        node.admin().get("/v1/parties/lost").refused("PartyNotFound");
        node.admin().get("/v1/parties/new").ok();
        lost.via(node).get("/v1/me").refused("Unauthenticated");
        assertThat(node.usd(ada)).isEqualTo(130);
        node.verify();
        WholeTree.assertSigned(node.admin());
    }

    /** Until then, a request may meet a connection to the database that has gone. */
    private static void awaitService() {
        await().atMost(Duration.ofSeconds(40))
                .ignoreExceptions()
                .during(Duration.ofSeconds(1))
                .until(() -> NODES.both().stream()
                        .allMatch(
                                node -> node.admin().post("/v1/system/unpause").isOk()
                                        && node.admin().get("/v1/parties/ada").isOk()));
    }
}
