package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.EventStream;
import dev.bursar.server.harness.Race;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.TwoNodes;
import dev.bursar.server.proof.WholeTree;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Two nodes on one PostgreSQL behave as one server. */
@Execution(ExecutionMode.SAME_THREAD)
@Tag("slow")
class NodesIT {
    private static final int CLIENTS = 32;

    @RegisterExtension
    static final TwoNodes nodes = new TwoNodes();

    private final Server first = nodes.first();
    private final Server second = nodes.second();

    @Test
    void oneBalanceIsSpentOnce() throws Exception {
        Client payer = first.newPartyWith(100);
        Client payee = second.newParty();

        assertOneWinner(
                race(payer, payer.own("transfer"), "{'to':'%s','asset':'USD','amount':'60'}".formatted(payee.id())),
                "InsufficientFunds");

        assertThat(second.usd(payer)).isEqualTo(40);
        assertThat(first.usd(payee)).isEqualTo(60);
    }

    @Test
    void oneClaimIsPaidOnce() throws Exception {
        Client issuer = first.newPartyWith(1000);
        Client holder = first.newParty();
        String offering = offeringOf(issuer, holder);
        issuer.post(offering + "/deposit-revenue", "{'periodId':1,'amount':'1000'}")
                .ok();

        assertOneWinner(race(holder, offering + "/claim", "{}"), "NoPendingClaims");

        assertThat(second.usd(holder)).isEqualTo(10);
    }

    @Test
    void oneIdempotencyKeyRunsOnce() throws Exception {
        Client payer = first.newPartyWith(1000).idempotent("once");

        List<Reply> replies = race(payer, payer.own("withdraw"), "{'asset':'USD','amount':'1'}");

        assertThat(replies.stream().map(reply -> reply.ok().json()).distinct()).hasSize(1);
        assertThat(replies).filteredOn(Reply::isReplayed).hasSize(CLIENTS - 1);
        assertThat(second.usd(payer)).isEqualTo(999);
    }

    @Test
    void oneKeySignsOneTree() throws Exception {
        assertThat(Set.copyOf(Race.run(
                        CLIENTS,
                        number -> nodes.node(number)
                                .admin()
                                .get("/v1/audit/key")
                                .ok()
                                .body())))
                .hasSize(1);

        Client party = first.newParty();
        for (int turn = 1; turn <= 40; turn++) {
            nodes.node(turn).fund(party.id(), "USD", "1");
        }
        nodes.both().forEach(node -> WholeTree.assertSigned(node.admin()));
    }

    @Test
    void aWriteIsSeenByTheNextReadOnTheOtherNode() {
        Client party = first.newParty();
        for (int turn = 1; turn <= 20; turn++) {
            nodes.node(turn).fund(party.id(), "USD", "1");
            assertThat(nodes.node(turn + 1).usd(party)).isEqualTo(turn);
        }
    }

    @Test
    void aRoleCountsOnTheOtherNodeAtOnce() {
        Client party = first.newParty().via(second);
        for (int turn = 0; turn < 5; turn++) {
            assertThat(party.get("/v1/audit/trial-balance").status()).isEqualTo(403);
            first.grant("auditor", party.id());
            party.get("/v1/audit/trial-balance").ok();
            first.admin()
                    .post("/v1/roles/auditor/revoke", "{'party':'%s'}", party.id())
                    .ok();
        }
    }

    @Test
    void aRevokedKeyFailsOnTheOtherNodeAtOnce() {
        Client party = first.newPartyWith(10).via(second);
        party.post(party.own("withdraw"), "{'asset':'USD','amount':'1'}").ok();
        party.get("/v1/accounts/party:" + party.id()).ok();

        first.admin().post(party.own("issue-key"), "{'revokeOthers':true}").ok();

        party.post(party.own("withdraw"), "{'asset':'USD','amount':'1'}").refused("Unauthenticated");
        party.get("/v1/accounts/party:" + party.id()).refused("Unauthenticated");
    }

    @Test
    void aStreamCarriesTheEventsOfBothNodesInOrder() throws Exception {
        Client party = first.newParty();
        long start = first.position();
        try (EventStream stream = second.admin().header("Last-Event-ID", Long.toString(start)).stream("")) {
            for (int turn = 1; turn <= 10; turn++) {
                nodes.node(turn).fund(party.id(), "USD", Integer.toString(turn));
                EventStream.Message message = stream.next();
                assertThat(message.id()).isEqualTo(start + turn);
                assertThat(message.json().at("/data/amount").asString()).isEqualTo(Integer.toString(turn));
            }
        }
    }

    /** It runs past a snapshot, which either node may take. */
    @Test
    void anAggregateUsedOnBothInTurnStaysRight() {
        int periods = 40;
        Client issuer = first.newPartyWith(1000L * (periods + 1));
        Client holder = first.newParty();
        String offering = offeringOf(issuer, holder);
        for (int period = 1; period <= periods; period++) {
            String deposit = "{'periodId':%d,'amount':'1000'}".formatted(period);
            issuer.via(nodes.node(period))
                    .post(offering + "/deposit-revenue", deposit)
                    .ok();
            assertThat(issuer.via(nodes.node(period + 1))
                            .post(offering + "/deposit-revenue", deposit)
                            .status())
                    .isBetween(400, 499);
            holder.via(nodes.node(period + 1)).post(offering + "/claim").ok();
            holder.via(nodes.node(period)).post(offering + "/claim").refused("NoPendingClaims");
        }

        assertThat(second.usd(holder)).isEqualTo(10L * periods);
        nodes.both().forEach(Server::verify);
    }

    private static String offeringOf(Client issuer, Client holder) {
        String offering = "/v1/offerings/"
                + issuer.post(
                                "/v1/offerings",
                                "{'namespace':'main','token':'PAIR','revenueShareBps':1000,'payoutAsset':'USD'}")
                        .ok()
                        .string("id");
        issuer.post(offering + "/set-holder-share", "{'holder':'%s','shareBps':100}", holder.id())
                .ok();
        return offering;
    }

    private static List<Reply> race(Client party, String path, String body) throws Exception {
        return Race.run(CLIENTS, client -> party.via(nodes.node(client)).post(path, body));
    }

    private static void assertOneWinner(List<Reply> replies, String refusal) {
        assertThat(replies).filteredOn(Reply::isOk).hasSize(1);
        replies.stream().filter(reply -> !reply.isOk()).forEach(reply -> reply.refused(refusal));
    }
}
