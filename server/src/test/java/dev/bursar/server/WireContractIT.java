package dev.bursar.server;

import static dev.bursar.server.harness.Server.newId;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Json;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Values, headers and lists, as every route has them. */
class WireContractIT {
    @RegisterExtension
    final Servers servers = new Servers();

    @Test
    void aBodyMayStartWithAByteOrderMark() {
        String id = newId("bom");
        servers.shared()
                .admin()
                .post("/v1/parties", "\uFEFF{'id':'%s'}", id)
                .ok()
                .matches("{'id':'%s'}", id);
    }

    @Test
    void aMissingOrFormContentTypeIsReadAsJson() {
        Client admin = servers.shared().admin();
        for (String type : new String[] {null, "application/x-www-form-urlencoded"}) {
            admin.header("Content-Type", type)
                    .post("/v1/parties?dryRun=false", "{'name':'%s'}", "a=b&c+d 100%")
                    .matches("{'events':[{'data':{'name':'%s'}}]}", "a=b&c+d 100%");
        }
    }

    @Test
    void aCreateWithoutAnIdGetsOne() {
        Client admin = servers.shared().admin();
        Reply created = admin.post("/v1/parties");
        assertThat(created.status()).isEqualTo(201);
        assertThat(created.string("id")).matches("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");
        admin.get("/v1/parties/" + created.string("id")).matches("{'name':null,'roles':[]}");
    }

    @ParameterizedTest
    @EnumSource
    void idsAreCaseSensitiveButNeverDifferByCaseAlone(Store store) {
        Client admin = servers.shared(store).admin();
        admin.post("/v1/parties", "{'id':'ADMIN'}").refused("AlreadyExists");
        admin.post("/v1/parties", "{'id':'System'}").refused("AlreadyExists");
        admin.post("/v1/assets", "{'id':'usd','decimals':2}").refused("AlreadyExists");
        admin.get("/v1/parties/ADMIN").refused("PartyNotFound");
        admin.get("/v1/assets/usd").refused("AssetNotFound");
        admin.post("/v1/parties/ADMIN/fund", "{'asset':'USD','amount':1}").refused("PartyNotFound");
        admin.post("/v1/parties/admin/fund", "{'asset':'usd','amount':1}").refused("AssetNotFound");
    }

    @ParameterizedTest
    @EnumSource
    void textComesBackUnchangedAndIsCountedInCodePoints(Store store) {
        Client admin = servers.shared(store).admin();
        for (String name : List.of("😀".repeat(256), " <b>O'Neil</b>; -- %s ${x} Żółć ")) {
            String id = admin.post("/v1/parties", "{'name':'%s'}", name).ok().string("id");
            assertThat(admin.get("/v1/parties/" + id).string("name")).isEqualTo(name);
        }
        admin.post("/v1/parties", "{'name':'%s'}", "x".repeat(257)).refused("InvalidValue");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'amount':'1'} | asset", "{'asset':'USD','amount':'1','colour':1} | colour",
                "{'asset':'USD','amount':'1','amount':'1'} | amount", "{'asset':'USD','amount':[]} | amount",
                "{'asset':'U S D','amount':'1'} | asset", "{'asset':'USD','amount':null} | amount"
            })
    void aMalformedFieldIsNamed(String body, String field) {
        Reply reply = servers.shared().admin().post("/v1/parties/admin/fund", body);
        assertThat(reply.refused("MalformedRequest").string("detail")).contains(field);
    }

    @ParameterizedTest
    @CsvSource({
        "/v1/parties?colour=red, colour",
        "/v1/me?colour=red, colour",
        "/v1/parties?limit=1&limit=2, limit",
        "/v1/parties?limit=many, limit",
        "/v1/parties?consistency=soon, consistency",
        "/v1/accounts/world?asOf=today, asOf"
    })
    void aMalformedQueryParameterIsNamed(String path, String parameter) {
        Reply reply = servers.shared().admin().get(path);
        assertThat(reply.refused("MalformedRequest").string("detail")).contains(parameter);
    }

    @Test
    void anUnknownParameterIsAnsweredWithThoseThatWouldWork() {
        Client admin = servers.shared().admin();

        assertThat(admin.get("/v1/parties/admin/keys?limt=1")
                        .refused("MalformedRequest")
                        .string("detail"))
                .endsWith("[consistency, cursor, format, limit].");
        assertThat(admin.get("/v1/audit/head?at=1").refused("MalformedRequest").string("detail"))
                .endsWith("[consistency, position].");
    }

    @Test
    void aMisspeltDryRunDoesNotRun() {
        Server server = servers.shared();
        long before = server.position();
        server.admin().post("/v1/parties?dryrun=true").refused("MalformedRequest");
        server.admin().post("/v1/parties?dryRun=maybe").refused("MalformedRequest");
        assertThat(server.position()).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource
    void aTimeIsReadAtAnyOffsetAndWrittenInUtc(Store store) {
        Client party = servers.shared(store).newParty();
        party.post(party.own("issue-key"), "{'expiresAt':'2040-06-01T05:30:00+05:30'}")
                .matches("{'events':[{'data':{'expiresAt':'2040-06-01T00:00:00Z'}}]}");
        party.get(party.own("keys")).matches("{'items':[{'expiresAt':null},{'expiresAt':'2040-06-01T00:00:00Z'}]}");
        party.post(party.own("issue-key"), "{'expiresAt':'2040-06-01T00:00:00'}")
                .refused("MalformedRequest");
    }

    @Test
    void aLeapSecondIsTheSecondBeforeIt() {
        Client party = servers.shared().newParty();

        party.post(party.own("issue-key"), "{'expiresAt':'2040-06-30T23:59:60Z'}")
                .matches("{'events':[{'data':{'expiresAt':'2040-06-30T23:59:59Z'}}]}");
    }

    @Test
    void auditQueriesTakeAConsistencyToo() {
        Client admin = servers.shared().admin();

        admin.get("/v1/audit/head?consistency=eventual").ok();
        admin.get("/v1/audit/head?consistency=soon").refused("MalformedRequest");
    }

    @Test
    void anAmountNeverPassesThroughAFloat() {
        Client admin = servers.shared().admin();
        String fund = "/v1/parties/admin/fund?dryRun=true";
        admin.post(fund, "{'asset':'USD','amount':100000000000000000000001}")
                .matches("{'events':[{'data':{'amount':'100000000000000000000001'}}]}");
        admin.post(fund, "{'asset':'USD','amount':1.5}").refused("InvalidAmount");
        admin.post(fund, "{'asset':'USD','amount':170141183460469231731687303715884105728}")
                .refused("Overflow");
    }

    @Test
    void repliesCarryThePosition() {
        Client admin = servers.shared().admin();
        Reply command = admin.post("/v1/parties").ok();
        List<Reply> replies = List.of(
                command,
                admin.get("/v1/parties"),
                admin.get("/v1/events"),
                admin.get("/v1/system"),
                admin.get("/v1/parties/ghost"),
                admin.post("/v1/parties", "{'id':'admin'}"));
        assertThat(replies)
                .allSatisfy(reply ->
                        assertThat(reply.header("Bursar-Position")).isEqualTo(Long.toString(command.position())));
        assertThat(admin.get("/v1/parties?consistency=EVENTUAL").ok().header("Bursar-Position"))
                .containsOnlyDigits();
    }

    @ParameterizedTest
    @EnumSource
    void aQuerySeesEveryCommandAcknowledgedBeforeIt(Store store) {
        Server server = servers.shared(store);
        Client party = server.newParty();
        for (int funded = 1; funded <= 25; funded++) {
            server.fund(party.id(), "USD", "1");
            assertThat(server.usd(party)).isEqualTo(funded);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aListIsPagedByTwentyAndAtMostAHundred(Store store) {
        Server server = servers.shared(store);
        Client party = server.newParty();
        String fund = Json.text("{'path':'%s','body':{'asset':'USD','amount':1}}", party.own("fund"));
        server.admin()
                .post("/v1/batch", "{'commands':[%s]}", String.join(",", Collections.nCopies(120, fund)))
                .ok();

        String entries = "/v1/accounts/party:" + party.id() + "/entries?asset=USD";
        assertThat(party.get(entries).list("items")).hasSize(20);
        assertThat(party.get(entries + "&limit=1000").list("items")).hasSize(100);
        assertThat(party.all(entries + "&limit=60"))
                .extracting(entry -> entry.required("balance").stringValue())
                .isEqualTo(IntStream.rangeClosed(1, 120)
                        .mapToObj(Integer::toString)
                        .toList());
    }
}
