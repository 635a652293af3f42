package dev.bursar.server.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.ConsoleClient;
import dev.bursar.server.harness.EventStream;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The ways in, each with a key that has few scopes. */
class ScopesIT {
    private static final String ONE = "{'asset':'USD','amount':'1'}";

    @RegisterExtension
    final Servers servers = new Servers();

    private Server server;
    private Client party;

    @BeforeEach
    void aPartyHasMoney() {
        server = servers.shared();
        party = server.newPartyWith(1250);
    }

    @Test
    void aScopeIsJudgedAfterShapeAndBeforeTheTargetAndAddsNoRight() {
        Client key = keyOf(party, "'parties:fund'");

        key.post("/v1/vaults/none/deduct", "{}").refused("MalformedRequest");
        key.post("/v1/vaults/none/deduct?dryRun=true", "{'amount':'1'}").refused("ScopeMissing");
        key.get("/v1/vaults?colour=red").refused("MalformedRequest");
        key.get("/v1/audit/head?colour=red").refused("MalformedRequest");
        key.get("/v1/nothing").refused("NotFound");
        key.post(party.own("fund"), ONE).refused("Unauthorized");
    }

    @Test
    void eachCommandOfABatchNeedsItsOwnScope() {
        Client key = keyOf(party, "'parties:withdraw'").idempotent("mixed");

        key.post("/v1/batch", withdrawThenTransfer(true))
                .refused("ScopeMissing")
                .matches("{'index':1}");
        Reply first = key.post("/v1/batch", withdrawThenTransfer(false))
                .ok()
                .matches("{'replies':[{'status':200},{'code':'ScopeMissing'}]}");

        assertThat(key.post("/v1/batch", withdrawThenTransfer(false)).body()).isEqualTo(first.body());
        assertThat(server.usd(party)).isEqualTo(1249);
    }

    @Test
    void aReplayTellsAKeyOnlyOfWhatItCouldHaveSent() {
        Client key = keyOf(party, "'parties:withdraw'");
        party.idempotent("one").post(party.own("withdraw"), ONE).ok();
        party.idempotent("atomic").post("/v1/batch", withdrawThenTransfer(true)).ok();
        party.idempotent("loose").post("/v1/batch", withdrawThenTransfer(false)).ok();

        assertThat(key.idempotent("one").post(party.own("withdraw"), ONE).isReplayed())
                .isTrue();
        keyOf(party, "'read'")
                .idempotent("one")
                .post(party.own("withdraw"), ONE)
                .refused("ScopeMissing");
        key.idempotent("atomic")
                .post("/v1/batch", withdrawThenTransfer(true))
                .refused("ScopeMissing")
                .matches("{'index':1}");
        key.idempotent("loose")
                .post("/v1/batch", withdrawThenTransfer(false))
                .matches("{'replies':[{'status':200},{'code':'ScopeMissing'}]}");
    }

    @Test
    void anImportNeedsTheScopeOfItsCommandsEvenToBeReplayed() {
        Client treasurer = server.newParty("treasurer");
        Client funder = keyOf(treasurer, "'parties:fund'");
        byte[] file = ("party,amount,asset\n" + party.id() + ",1.00,USD\n").getBytes(UTF_8);

        funder.idempotent("file").postFile("/v1/imports/receipts", file).ok();

        keyOf(treasurer, "'imports','read'")
                .idempotent("file")
                .postFile("/v1/imports/receipts", file)
                .refused("ScopeMissing");
        funder.postFile("/v1/imports/receipts?createParties=true", file).refused("ScopeMissing");
        assertThat(server.usd(party)).isEqualTo(1350);
    }

    @Test
    void anExportIsInMajorUnitsThoughTheKeyMayNotReadAssets() {
        String entries = "/v1/accounts/party:" + party.id() + "/entries?format=csv";

        assertThat(keyOf(party, "'accounts:read'").get(entries).ok().body())
                .contains("12.50")
                .isEqualTo(party.get(entries).body());
        keyOf(party, "'vaults'").get(entries).refused("ScopeMissing");
    }

    @Test
    void streamsAuditsAndMetricsGoByTheirFirstSegment() throws Exception {
        Client auditor = server.newParty("auditor");
        Client follower = keyOf(auditor, "'events'");
        Client checker = keyOf(auditor, "'audit:read'");

        try (EventStream stream = follower.stream("")) {
            assertThat(stream.next().id()).isEqualTo(1);
        }
        follower.get("/v1/audit/head").refused("ScopeMissing");
        checker.get("/v1/audit/head").ok();
        checker.get("/v1/events/stream").refused("ScopeMissing");
        checker.get("/actuator/prometheus").refused("ScopeMissing");
        keyOf(auditor, "'read'").get("/actuator/prometheus").ok();
    }

    @Test
    void anAgentsKeyKeepsItsScopesWhileItActsForACustomer() {
        Client agent = server.newParty("agent");
        party.post(party.own("set-agent"), "{'agent':'%s'}", agent.id()).ok();
        Client key = keyOf(agent, "'parties:withdraw'").actingAs(party.id());

        key.post(party.own("withdraw"), ONE).ok();
        key.post(party.own("transfer"), "{'to':'admin','asset':'USD','amount':'1'}")
                .refused("ScopeMissing");
        key.get("/v1/accounts/party:" + party.id()).refused("ScopeMissing");
    }

    @Test
    void theConsoleShowsAndOffersOnlyWhatTheSessionsKeyAllows() throws Exception {
        String vault = Server.newId("vault");
        party.post("/v1/revenue-pools", "{'id':'%s','asset':'USD'}", vault).ok();
        party.post("/v1/vaults", "{'id':'%s','asset':'USD','revenuePool':'%s','initialBalance':'100'}", vault, vault)
                .ok();
        ConsoleClient console = new ConsoleClient(
                server.process().url(),
                keyOf(party, "'vaults:read','vaults:deduct'").key());

        assertThat(page(console, "/"))
                .contains("/console/vaults")
                .doesNotContain("USD balance", "/console/events", "/console/import", "/console/parties", "/console/do");
        assertThat(page(console, "/console/vaults/" + vault))
                .contains("/deduct", "1.00")
                .doesNotContain("/withdraw", "History", "/console/accounts", "/console/revenue-pools");
        assertThat(page(console, "/console/system")).doesNotContain("/console/system/");
        assertThat(List.of(
                        "/console/events",
                        "/console/events?format=csv",
                        "/console/audit",
                        "/console/import/usage",
                        "/console/do/vaults/" + vault + "/withdraw"))
                .allSatisfy(path ->
                        assertThat(console.get(path).statusCode()).as(path).isEqualTo(403));
        assertThat(console.post("/console/do/vaults/" + vault + "/withdraw", Map.of("amount", "0.10", "_once", "a"))
                        .statusCode())
                .isEqualTo(403);
        assertThat(console.post("/console/do/vaults/" + vault + "/deduct", Map.of("amount", "0.10", "_once", "b"))
                        .statusCode())
                .isEqualTo(303);
        assertThat(party.balance("vault:" + vault, "USD")).isEqualTo("90");
    }

    @ParameterizedTest
    @EnumSource
    void aKeysViewGivesItsScopesAndTheHourOfItsLastUse(Store store) {
        Server on = servers.shared(store);
        Client owner = on.newParty();
        Client key = keyOf(owner, "'read'");
        owner.get(owner.own("keys")).matches("{'items':[{'scopes':null},{'scopes':['read'],'lastUsedAt':null}]}");

        for (int use = 0; use < 2; use++) {
            Instant hour = Instant.parse(on.now()).truncatedTo(ChronoUnit.HOURS);
            key.get("/v1/me").ok();
            on.advanceClock(3700);
            owner.get(owner.own("keys")).matches("{'items':[{},{'lastUsedAt':'%s'}]}", hour);
            String row = "key-use " + owner.get(owner.own("keys")).string("items.1.keyId") + '"';
            await().until(() -> on.admin()
                    .get("/v1/audit/backup")
                    .body()
                    .lines()
                    .anyMatch(line -> line.contains(row) && line.contains(hour.toString())));
        }
    }

    private String withdrawThenTransfer(boolean atomic) {
        return "{'atomic':%s,'commands':[{'path':'%s','body':%s},{'path':'%s','body':{'to':'admin','asset':'USD','amount':'1'}}]}"
                .formatted(atomic, party.own("withdraw"), ONE, party.own("transfer"));
    }

    private static String page(ConsoleClient console, String path) throws Exception {
        HttpResponse<String> page = console.get(path);
        assertThat(page.statusCode()).as(path).isEqualTo(200);
        return page.body();
    }

    private static Client keyOf(Client party, String scopes) {
        return party.as(
                party.id(),
                party.post(party.own("issue-key"), "{'scopes':[" + scopes + "]}")
                        .ok()
                        .string("result.key"));
    }
}
