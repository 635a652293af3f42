package dev.bursar.server;

import static dev.bursar.server.harness.Server.newId;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What counts as a repeat, and what a repeat gets. */
class IdempotencyIT {
    private static final String TEN = "{'asset':'USD','amount':'10'}";

    @RegisterExtension
    final Servers servers = new Servers();

    @ParameterizedTest
    @EnumSource
    void aRepeatIsComparedAsParsedValues(Store store) {
        Server server = servers.shared(store);
        Client party = server.newPartyWith(100).idempotent("k");

        Reply first = party.post(party.own("withdraw"), TEN).ok();
        Reply repeat = party.post(party.own("withdraw"), " { 'amount': 10, 'asset': '\\u0055SD' } ")
                .ok();

        assertThat(first.isReplayed()).isFalse();
        assertThat(repeat.isReplayed()).isTrue();
        assertThat(repeat.json()).isEqualTo(first.json());
        assertThat(server.usd(party)).isEqualTo(90);
    }

    @ParameterizedTest
    @EnumSource
    void aRepeatedCreateKeepsItsStatusAndItsGeneratedId(Store store) {
        Client admin = servers.shared(store).admin().idempotent(newId("k"));
        Reply first = admin.post("/v1/parties").ok();
        Reply repeat = admin.post("/v1/parties", "{}");
        assertThat(repeat.status()).isEqualTo(201);
        assertThat(repeat.json()).isEqualTo(first.json());
    }

    @ParameterizedTest
    @EnumSource
    void aKeyHasAtMost255Characters(Store store) {
        Client party = servers.shared(store).newPartyWith(100);
        party.idempotent("k".repeat(255)).post(party.own("withdraw"), TEN).ok();
        assertThat(party.idempotent("k".repeat(256))
                        .post(party.own("withdraw"), TEN)
                        .status())
                .isIn(400, 422);
    }

    @Test
    void aDryRunDoesNotUseUpItsKey() {
        Server server = servers.shared();
        Client party = server.newPartyWith(100).idempotent("k");
        party.post(party.own("withdraw?dryRun=true"), TEN).ok();
        assertThat(party.post(party.own("withdraw"), TEN).ok().isReplayed()).isFalse();
        assertThat(server.usd(party)).isEqualTo(90);
    }

    @Test
    void aKeyIsBoundToTheActingParty() {
        Client agent = servers.shared().newParty("agent");
        String first = agent.post("/v1/parties").ok().string("id");
        String second = agent.post("/v1/parties").ok().string("id");
        String offering = "{'namespace':'n','token':'T','revenueShareBps':1,'payoutAsset':'USD'}";

        agent.idempotent("k").actingAs(first).post("/v1/offerings", offering).ok();
        agent.idempotent("k").actingAs(second).post("/v1/offerings", offering).refused("IdempotencyKeyReused");
    }

    @ParameterizedTest
    @EnumSource
    void aSecretIsNullInAReplayAndInADryRun(Store store) {
        Client party = servers.shared(store).newParty();
        party.post(party.own("issue-key?dryRun=true")).matches("{'result':{'key':null}}");

        Reply first = party.idempotent("k").post(party.own("issue-key")).ok();
        assertThat(first.at("result.key").stringValue()).isNotBlank();
        party.idempotent("k")
                .post(party.own("issue-key"))
                .matches("{'result':{'keyId':'%s','key':null}}", first.string("result.keyId"));
    }

    @Test
    void aSecretIsNullInAReplayedBatch() {
        Client party = servers.shared().newParty().idempotent("k");
        String batch = "{'commands':[{'path':'" + party.own("issue-key") + "'}]}";
        assertThat(party.post("/v1/batch", batch).at("replies.0.result.key").stringValue())
                .isNotBlank();
        party.post("/v1/batch", batch).matches("{'replies':[{'result':{'key':null}}]}");
    }

    @Test
    void aKeyInQuotesIsTheBareKey() {
        Client ada = servers.shared().newPartyWith(10);
        String body = "{'asset':'USD','amount':'1'}";

        ada.idempotent("\"k-1\"").post(ada.own("withdraw"), body).ok();

        assertThat(ada.idempotent("k-1").post(ada.own("withdraw"), body).ok().isReplayed())
                .isTrue();
    }
}
