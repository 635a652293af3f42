package dev.bursar.server;

import static dev.bursar.server.harness.Server.newId;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Race;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Of many clients after one thing, one wins. */
class RaceIT {
    private static final int CLIENTS = 64;

    @RegisterExtension
    final Servers servers = new Servers();

    @ParameterizedTest
    @EnumSource
    void oneBalanceIsSpentOnce(Store store) throws Exception {
        Server server = servers.shared(store);
        Client payer = server.newPartyWith(100);
        Client payee = server.newParty();

        List<Reply> replies = Race.run(
                CLIENTS,
                client -> payer.post(payer.own("transfer"), "{'to':'%s','asset':'USD','amount':'60'}", payee.id()));

        assertOneWinner(replies, "InsufficientFunds");
        assertThat(server.usd(payer)).isEqualTo(40);
        assertThat(server.usd(payee)).isEqualTo(60);
    }

    @ParameterizedTest
    @EnumSource
    void oneClaimIsPaidOnce(Store store) throws Exception {
        Server server = servers.shared(store);
        Client issuer = server.newPartyWith(1000);
        Client holder = server.newParty();
        String offering = "/v1/offerings/"
                + issuer.post(
                                "/v1/offerings",
                                "{'namespace':'main','token':'RACE','revenueShareBps':1000,'payoutAsset':'USD'}")
                        .ok()
                        .string("id");
        issuer.post(offering + "/set-holder-share", "{'holder':'%s','shareBps':100}", holder.id())
                .ok();
        issuer.post(offering + "/deposit-revenue", "{'periodId':1,'amount':'1000'}")
                .ok();

        List<Reply> replies = Race.run(CLIENTS, client -> holder.post(offering + "/claim"));

        assertOneWinner(replies, "NoPendingClaims");
        assertThat(server.usd(holder)).isEqualTo(10);
    }

    @ParameterizedTest
    @EnumSource
    void oneIdIsTakenOnce(Store store) throws Exception {
        Client admin = servers.shared(store).admin();
        String id = newId("prize");

        List<Reply> replies =
                Race.run(CLIENTS, client -> admin.post("/v1/parties", "{'id':'%s','name':'%d'}", id, client));

        assertOneWinner(replies, "AlreadyExists");
    }

    @ParameterizedTest
    @EnumSource
    void repeatsOfOneKeyAllGetTheOneReply(Store store) throws Exception {
        Server server = servers.shared(store);
        Client payer = server.newPartyWith(1000).idempotent("once");

        List<Reply> replies = Race.run(
                CLIENTS,
                client -> payer.post(payer.own("withdraw"), "{'asset':'USD','amount':'1'}")
                        .ok());

        assertThat(replies.stream().map(Reply::json).distinct()).hasSize(1);
        assertThat(replies).filteredOn(Reply::isReplayed).hasSize(CLIENTS - 1);
        assertThat(server.usd(payer)).isEqualTo(999);
    }

    @ParameterizedTest
    @EnumSource
    void oneKeyGoesToOneOfManyBodies(Store store) throws Exception {
        Server server = servers.shared(store);
        Client payer = server.newPartyWith(1000).idempotent("once");

        List<Reply> replies = Race.run(
                CLIENTS,
                client -> payer.post(payer.own("withdraw"), "{'asset':'USD','amount':'1','reference':'%d'}", client));

        assertOneWinner(replies, "IdempotencyKeyReused");
        assertThat(server.usd(payer)).isEqualTo(999);
    }

    private static void assertOneWinner(List<Reply> replies, String refusal) {
        assertThat(replies).filteredOn(Reply::isOk).hasSize(1);
        replies.stream().filter(reply -> !reply.isOk()).forEach(reply -> reply.refused(refusal));
    }
}
