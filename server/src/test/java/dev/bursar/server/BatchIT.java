package dev.bursar.server;

import static dev.bursar.server.harness.Server.newId;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** Batches with keys, dry runs, agents and limits. */
class BatchIT {
    private static final String BATCH = "/v1/batch";

    @RegisterExtension
    final Servers servers = new Servers();

    @ParameterizedTest
    @EnumSource
    void aKeyCoversTheWholeBatch(Store store) {
        Server server = servers.shared(store);
        Client party = server.newPartyWith(100).idempotent("k");

        Reply first =
                party.post(BATCH, batch(withdraw(party, 1), withdraw(party, 2))).ok();
        Reply repeat =
                party.post(BATCH, batch(withdraw(party, 1), withdraw(party, 2))).ok();

        assertThat(repeat.isReplayed()).isTrue();
        assertThat(repeat.json()).isEqualTo(first.json());
        party.post(BATCH, batch(withdraw(party, 1))).refused("IdempotencyKeyReused");
        assertThat(server.usd(party)).isEqualTo(97);
    }

    @ParameterizedTest
    @EnumSource
    void aCommandsKeyHoldsInsideAndOutsideBatches(Store store) {
        Server server = servers.shared(store);
        Client party = server.newPartyWith(100);
        String keyed =
                "{'path':'%s','body':{'asset':'USD','amount':5},'idempotencyKey':'k'}".formatted(party.own("withdraw"));

        party.post(BATCH, batch(keyed, withdraw(party, 1000))).refused("InsufficientFunds");
        party.post(BATCH, batch(keyed, keyed)).ok();
        Reply alone = party.idempotent("k")
                .post(party.own("withdraw"), "{'asset':'USD','amount':5}")
                .ok();

        assertThat(alone.isReplayed()).isTrue();
        assertThat(server.usd(party)).isEqualTo(95);
    }

    @ParameterizedTest
    @EnumSource
    void aDryRunAnswersAsTheBatchWouldAndStoresNothing(Store store) {
        Server server = servers.shared(store);
        Client party = server.newPartyWith(100);
        long before = server.position();

        party.post(BATCH + "?dryRun=true", batch(withdraw(party, 60), withdraw(party, 60)))
                .refused("InsufficientFunds")
                .matches("{'index':1}");
        Reply dry = party.post(BATCH + "?dryRun=true", batch(withdraw(party, 60), withdraw(party, 40)))
                .ok();

        assertThat(server.position()).isEqualTo(before);
        assertThat(party.post(BATCH, batch(withdraw(party, 60), withdraw(party, 40)))
                        .json())
                .isEqualTo(dry.json());
    }

    @ParameterizedTest
    @EnumSource
    void aFailedBatchLeavesNoTraceInAContract(Store store) {
        Client issuer = servers.shared(store).newParty();
        String offering = "/v1/offerings/"
                + issuer.post("/v1/offerings", "{'namespace':'n','token':'T','revenueShareBps':1,'payoutAsset':'USD'}")
                        .ok()
                        .string("id");
        String report = "{'path':'%s/report-revenue','body':{'periodId':1,'amount':7}}".formatted(offering);

        issuer.post(BATCH, batch(report, withdraw(issuer, 1))).refused("InsufficientFunds");

        issuer.post(BATCH, batch(report, report))
                .matches("{'replies':[{'result':{'outcome':'Recorded'}},{'result':{'outcome':'Rejected'}}]}");
        issuer.get(offering + "/audit-summary").matches("{'totalRevenue':'7','reportCount':1}");
    }

    @Test
    void commitMarksTheEndOfAnAtomicBatchOrOfEachCommand() {
        Server server = servers.shared();
        Client party = server.newPartyWith(100);
        long start = server.position();

        party.post(BATCH, batch(withdraw(party, 1), withdraw(party, 1))).matches("{'position':%d}", start + 2);
        party.post(BATCH, "{'atomic':false,'commands':[" + withdraw(party, 1) + "," + withdraw(party, 1) + "]}")
                .ok();

        party.get("/v1/events?after=" + start)
                .matches(
                        "{'items':[{'commit':'%d'},{'commit':'%d'},{'commit':'%d'},{'commit':'%d'}]}",
                        start + 2, start + 2, start + 3, start + 4);
    }

    @Test
    void aMinimalReplyLeavesOutEvents() {
        Client party = servers.shared().newPartyWith(100).header("Prefer", "return=minimal");
        JsonNode inBatch = party.post(BATCH, batch(withdraw(party, 1))).ok().at("replies.0");
        JsonNode alone = party.post(party.own("withdraw"), "{'asset':'USD','amount':1}")
                .ok()
                .json();
        assertThat(inBatch.propertyNames()).contains("status", "position").doesNotContain("events");
        assertThat(alone.propertyNames()).contains("position").doesNotContain("events");
    }

    @Test
    void eachCommandMayActForAnotherParty() {
        Client agent = servers.shared().newParty("agent");
        String customer = newId("customer");
        String register = "{'path':'/v1/parties','body':{'id':'%s'}}".formatted(customer);
        String offer =
                "{'path':'/v1/offerings','actAs':'%s','body':{'namespace':'n','token':'T','revenueShareBps':1,'payoutAsset':'USD'}}";

        agent.post(BATCH, batch(register, offer.formatted("admin")))
                .refused("Unauthorized")
                .matches("{'index':1}");
        agent.post(BATCH, batch(register, offer.formatted(customer)))
                .matches("{'replies':[{},{'events':[{'actor':'%s','via':'%s'}]}]}", customer, agent.id());
    }

    @Test
    void anUnreadableCommandFailsOnlyItselfUnlessTheBatchIsAtomic() {
        Client party = servers.shared().newPartyWith(100);
        String commands = withdraw(party, 1) + ",{'path':'/v1/nothing'},{'path':'" + party.own("withdraw") + "'}";

        party.post(BATCH, batch(commands)).refused("NotFound").matches("{'index':1}");
        party.post(BATCH, "{'atomic':false,'commands':[" + commands + "]}")
                .matches(
                        "{'replies':[{'status':200},{'status':404,'code':'NotFound'},{'status':400,'code':'MalformedRequest'}]}");
    }

    @ParameterizedTest
    @EnumSource
    void aBatchHoldsOneToTenThousandCommands(Store store) {
        Server server = servers.shared(store);
        Client party = server.newPartyWith(20_000);
        String full = String.join(",", Collections.nCopies(10_000, withdraw(party, 1)));

        assertThat(party.post(BATCH, batch()).status()).isIn(400, 422);
        assertThat(party.post(BATCH, batch(full, withdraw(party, 1))).status()).isIn(400, 413, 422);
        assertThat(party.post(BATCH, batch(full)).ok().at("replies").size()).isEqualTo(10_000);
        assertThat(server.usd(party)).isEqualTo(10_000);
    }

    private static String batch(String... commands) {
        return "{'commands':[" + String.join(",", commands) + "]}";
    }

    private static String withdraw(Client party, long amount) {
        return "{'path':'%s','body':{'asset':'USD','amount':%d}}".formatted(party.own("withdraw"), amount);
    }
}
