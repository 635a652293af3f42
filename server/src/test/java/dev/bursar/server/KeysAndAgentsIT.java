package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The life of a key, and who may act for whom. */
class KeysAndAgentsIT {
    private static final String ONE = "{'asset':'USD','amount':'1'}";

    @RegisterExtension
    final Servers servers = new Servers();

    @ParameterizedTest
    @EnumSource
    void aKeyExpiresByTheClock(Store store) {
        Server server = servers.shared(store);
        Client party = server.newPartyWith(10);
        Instant expiry = Instant.parse(server.now()).plusSeconds(100);
        Client summary = party.as(
                party.id(),
                party.post(party.own("issue-key"), "{'expiresAt':'%s'}", expiry).string("result.key"));

        server.advanceClock(99);
        summary.get("/v1/me").ok();
        server.advanceClock(2);

        summary.get("/v1/me").refused("Unauthenticated");
        summary.post(party.own("withdraw"), ONE).refused("Unauthenticated");
        party.get("/v1/me").ok();
    }

    @ParameterizedTest
    @EnumSource
    void revokeOthersLeavesOnlyTheNewKey(Store store) {
        Client party = servers.shared(store).newParty();
        party.post(party.own("issue-key")).ok();

        Reply issued = party.post(party.own("issue-key"), "{'label':'mine','revokeOthers':true}")
                .ok();

        assertThat(issued.each("events", "type")).containsExactly("key_issued", "key_revoked", "key_revoked");
        party.get("/v1/me").refused("Unauthenticated");
        party.as(party.id(), issued.string("result.key"))
                .get(party.own("keys"))
                .matches(
                        "{'items':[{'issuedBy':'admin','revoked':true},{'revoked':true},{'issuedBy':'%s','label':'mine','revoked':false}]}",
                        party.id());
    }

    @Test
    void aPartyRevokesOnlyItsOwnKeys() {
        Server server = servers.shared();
        Client party = server.newParty();
        Client other = server.newParty();
        String othersKey = other.get(other.own("keys")).string("items.0.keyId");

        party.post(party.own("revoke-key"), "{'keyId':'%s'}", othersKey).refused("KeyNotFound");
        other.get("/v1/me").ok();
    }

    @Test
    void theAdminGetsNoKeyOfAPartyThatEverHadPower() {
        Server server = servers.shared();
        Client former = server.newParty("treasurer");
        server.admin()
                .post("/v1/roles/treasurer/revoke", "{'party':'%s'}", former.id())
                .ok();
        server.admin().post(former.own("issue-key")).refused("Unauthorized");
        assertThat(server.admin().post("/v1/parties/system/issue-key").status()).isIn(403, 404);
    }

    @Test
    void aKeyIsInNoEventListOrLog() {
        Server server = servers.shared();
        long before = server.position();
        Client party = server.newParty();
        String key = party.idempotent("k").post(party.own("issue-key")).ok().string("result.key");
        party.as(party.id(), key).get("/v1/me").ok();

        assertThat(server.admin().get("/v1/events?after=" + before).ok().body())
                .contains("key_issued")
                .doesNotContain(key);
        assertThat(party.get(party.own("keys")).ok().body()).doesNotContain(key);
        assertThat(server.process().output().all())
                .doesNotContain(key, server.launch().adminKey());
    }

    @ParameterizedTest
    @EnumSource
    void aPartyChoosesItsAgent(Store store) {
        Server server = servers.shared(store);
        Client party = server.newPartyWith(10);
        Client agent = server.newParty("agent");
        Client acting = agent.actingAs(party.id());
        acting.post(party.own("withdraw"), ONE).refused("Unauthorized");

        party.post(party.own("set-agent"), "{'agent':'%s'}", server.newParty().id())
                .refused("InvalidValue");
        party.post(party.own("set-agent"), "{'agent':'%s'}", agent.id())
                .matches("{'events':[{'type':'party_agent_set'}]}");
        party.get("/v1/me").matches("{'agent':'%s'}", agent.id());
        acting.post(party.own("withdraw"), ONE).ok();
        acting.get("/v1/accounts/party:" + party.id()).matches("{'balances':{'USD':'9'}}");
        acting.post(party.own("set-agent"), "{'agent':null}").refused("Unauthorized");

        party.post(party.own("set-agent"), "{'agent':null}").ok();
        party.get("/v1/me").matches("{'agent':null}");
        acting.post(party.own("withdraw"), ONE).refused("Unauthorized");
        acting.get("/v1/accounts/party:" + party.id()).refused("Unauthorized");
    }

    @Test
    void actingEndsWhenTheCustomerGainsARoleOrTheAgentLosesIts() {
        Server server = servers.shared();
        Client agent = server.newParty("agent");
        String promoted = agent.post("/v1/parties").ok().string("id");
        String plain = agent.post("/v1/parties").ok().string("id");

        server.grant("auditor", promoted);
        agent.actingAs(promoted).get("/v1/audit/trial-balance").refused("Unauthorized");

        agent.actingAs(plain).get("/v1/me").matches("{'id':'%s'}", plain);
        server.admin()
                .post("/v1/roles/agent/revoke", "{'party':'%s'}", agent.id())
                .ok();
        agent.actingAs(plain).get("/v1/me").refused("Unauthorized");
    }
}
