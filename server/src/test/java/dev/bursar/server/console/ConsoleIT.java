package dev.bursar.server.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.ConsoleClient;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ConsoleIT {
    @RegisterExtension
    final Servers servers = new Servers();

    private Server server;
    private Client ada;
    private Client ben;
    private ConsoleClient console;
    private String transfer;

    @BeforeEach
    void signIn() throws Exception {
        server = servers.shared();
        ada = server.newPartyWith(10_000);
        ben = server.newParty();
        console = new ConsoleClient(server.process().url(), ada.key());
        transfer = "/console/do/parties/" + ada.id() + "/transfer";
    }

    @Test
    void aFormTakesMajorUnitsAndTakesEffectOnce() throws Exception {
        assertThat(console.post(transfer, transferOf("12.50")).statusCode()).isEqualTo(303);
        assertThat(console.post(transfer, transferOf("12.50")).statusCode()).isEqualTo(303);
        assertThat(console.post(transfer, transferOf("1")).body()).contains("sent already");

        assertThat(server.usd(ben)).isEqualTo(1_250);
    }

    @Test
    void anAmountIsNeverRoundedOrGuessed() throws Exception {
        for (String amount : List.of("0.001", "1,000", "1,5", "1e1")) {
            HttpResponse<String> page = console.post(transfer, transferOf(amount));

            assertThat(page.statusCode()).as(amount).isEqualTo(422);
            assertThat(page.body()).containsPattern("name=\"amount\"[^>]*aria-invalid");
        }
        assertThat(server.usd(ben)).isZero();
    }

    @Test
    void aRefusalStandsBesideTheInputThatItNames() throws Exception {
        for (String to : List.of(ada.id(), "nobody", "no id")) {
            assertThat(console.post(transfer, Map.of("_once", "form-1", "to", to, "asset", "USD", "amount", "1"))
                            .body())
                    .as(to)
                    .containsPattern("name=\"to\"[^>]*aria-invalid");
        }
    }

    @Test
    void aForgedFormIsRefusedAndPagesLoadNothingFromElsewhere() throws Exception {
        Map<String, String> forged = new HashMap<>(transferOf("1"));
        forged.put("_csrf", "guess");

        assertThat(console.post(transfer, forged).statusCode()).isEqualTo(403);
        assertThat(server.usd(ben)).isZero();
        assertThat(console.get("/")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe");
    }

    @Test
    void aTokenThatUnmasksToNoTextIsRefusedLikeAnyOther() throws Exception {
        Map<String, String> forged = new HashMap<>(transferOf("1"));
        forged.put("_csrf", "A".repeat(48) + "_".repeat(48));

        assertThat(console.post(transfer, forged).statusCode()).isEqualTo(403);
    }

    @Test
    void aFormFromASisterSiteIsRefusedThoughItsTokenIsRight() throws Exception {
        assertThat(console.post(transfer, transferOf("1"), "Sec-Fetch-Site", "same-site")
                        .statusCode())
                .isEqualTo(403);
        assertThat(server.usd(ben)).isZero();
        assertThat(console.post(transfer, transferOf("1"), "Sec-Fetch-Site", "same-origin")
                        .statusCode())
                .isEqualTo(303);
    }

    @Test
    void signingInSetsANewCookieAndVoidsEarlierForms() throws Exception {
        Map<String, String> earlier = new HashMap<>(transferOf("1"));
        earlier.put("_csrf", console.csrf());

        assertThat(console.signIn(ada.key()).headers().allValues("Set-Cookie"))
                .filteredOn(cookie -> cookie.startsWith("bursar_session="))
                .singleElement()
                .asString()
                .contains("HttpOnly", "SameSite=Lax", "Max-Age=43200");
        assertThat(console.post(transfer, earlier).statusCode()).isEqualTo(403);
    }

    @Test
    void aSessionHasItsKeysRightsAndEndsWithIt() throws Exception {
        assertThat(console.get("/console/accounts/party:" + ben.id()).statusCode())
                .isEqualTo(403);
        assertThat(console.post("/console/do/verify", Map.of()).statusCode()).isEqualTo(403);
        assertThat(console.get("/v1/me").statusCode())
                .as("the API takes no cookie")
                .isEqualTo(401);

        ada.post(ada.own("issue-key"), "{'revokeOthers':true}").ok();

        assertThat(console.get("/").headers().firstValue("Location")).hasValue("/console/sign-in");
    }

    @Test
    void aNoticeComesFromTheCommandAndShowsOnce() throws Exception {
        String next = console.post(transfer, transferOf("12.50"))
                .headers()
                .firstValue("Location")
                .orElseThrow();

        assertThat(console.get(next).body()).containsPattern("(?s)class=\"notice\".{0,300}12\\.50\u00a0USD");
        assertThat(console.get(next + "?_done=recorded").body()).doesNotContain("class=\"notice\"");
    }

    @Test
    void signingInLeadsOnToThePageThatWasAskedForAndToNoOtherSite() throws Exception {
        ConsoleClient stranger = new ConsoleClient(server.process().url());
        assertThat(stranger.get("/console/events?actor=x").headers().firstValue("Location"))
                .hasValue("/console/sign-in?next=%2Fconsole%2Fevents%3Factor%3Dx");

        for (String next : List.of(
                "/console/events?actor=x",
                "//example.org",
                "https://example.org/console/",
                "/\\example.org",
                "/console/../v1/me",
                "/console/x\r\nA: b")) {
            stranger.readToken();
            assertThat(stranger.post("/console/sign-in", Map.of("key", ada.key(), "next", next))
                            .headers()
                            .firstValue("Location"))
                    .hasValue(next.contains("events") ? next : "/");
        }
    }

    @Test
    void anAgentWorksAsItsOwnCustomersOnlyAndAFormStaysItsOpeners() throws Exception {
        Client agent = server.newParty("agent");
        String customer = Server.newId("customer");
        agent.post("/v1/parties", "{'id':'%s'}", customer).ok();
        server.fund(customer, "USD", "500");
        ConsoleClient desk = new ConsoleClient(server.process().url(), agent.key());
        Map<String, String> form = new HashMap<>(transferOf("1"));
        String send = "/console/do/parties/" + customer + "/transfer";

        assertThat(desk.post("/console/work-as", Map.of("customer", ada.id())).statusCode())
                .isEqualTo(403);
        assertThat(desk.post("/console/work-as", Map.of("customer", customer)).statusCode())
                .isEqualTo(303);
        assertThat(desk.get("/").body()).contains("You are working as", "5.00");
        form.put("_as", agent.id());
        assertThat(desk.post(send, form).statusCode()).isEqualTo(403);
        form.put("_as", customer);
        assertThat(desk.post(send, form).statusCode()).isEqualTo(303);
        assertThat(server.usd(ben)).isEqualTo(100);

        desk.post("/console/work-as", Map.of());
        assertThat(desk.get("/").body()).doesNotContain("You are working as");
    }

    @Test
    void signingOutEndsTheSession() throws Exception {
        console.post("/console/sign-out", Map.of());

        assertThat(console.get("/").statusCode()).isEqualTo(303);
    }

    @Test
    void aListDownloadsWholeInMajorUnitsWithNoFormula() {
        IntStream.range(0, 120)
                .forEach(n -> ada.post(ada.own("transfer"), "{'to':'%s','asset':'USD','amount':5}", ben.id())
                        .ok());
        ada.post(ada.own("issue-key"), "{'label':'=1+1, \\'x\\''}").ok();

        List<String> lines = ada.get("/v1/accounts/party:" + ada.id() + "/entries?format=csv")
                .ok()
                .body()
                .lines()
                .toList();

        assertThat(lines)
                .hasSize(122)
                .first()
                .isEqualTo("\uFEFFposition,time,type,asset,counterparty,amount,balance,source,reference");
        assertThat(lines.get(121))
                .endsWith(",funds_transferred,USD,party:" + ben.id() + ",-0.05,94.00,/parties/" + ada.id() + ',');
        assertThat(ada.get(ada.own("keys?format=csv")).body()).contains("\"'=1+1, \"\"x\"\"\"");
    }

    @Test
    void theMenuShowsWhatAPartyUsesAndThenWhatItMayStart() throws Exception {
        ada.post(
                        "/v1/holds",
                        "{'to':'%s','asset':'USD','amount':'1','expiresAt':'%s'}",
                        ben.id(),
                        Instant.parse(server.now()).plusSeconds(60))
                .ok();

        assertThat(console.get("/").body())
                .containsSubsequence(">Home<", ">Holds<", ">Start something new<", ">Timelocks<", "</nav>")
                .doesNotContain(">Treasury<", ">Parties<");
    }

    @Test
    void showingAPageNeverTouchesTheWriter() throws Exception {
        // A server of its own, so that no other test's webhook or sweep commits meanwhile.
        Server own = servers.own(Store.H2);
        own.process().start();
        own.asset("USD", 2);
        Client issuer = own.newPartyWith(1);
        issuer.post(
                        "/v1/offerings",
                        "{'id':'acme','namespace':'main','token':'A','revenueShareBps':1,'payoutAsset':'USD'}")
                .ok();
        ConsoleClient visitor = new ConsoleClient(own.process().url(), issuer.key());
        String before = commits(own);

        assertThat(visitor.get("/").body()).contains(">Send money<");
        assertThat(visitor.get("/console/offerings").body()).contains("/console/do/offerings\"");
        assertThat(visitor.get("/console/offerings/acme").body())
                .contains("/acme/report-revenue", "/acme/pause")
                .doesNotContain("/acme/unpause");
        assertThat(visitor.get("/console/parties/" + issuer.id()).body()).contains("/revoke-key");
        assertThat(visitor.get("/console/do/offerings/acme/pause").body()).contains("name=\"_once\"");
        assertThat(commits(own)).isEqualTo(before);

        issuer.post("/v1/offerings/acme/pause").ok();
        await().until(() -> !commits(own).equals(before));
        assertThat(visitor.get("/console/offerings/acme").body()).contains("/acme/unpause");
    }

    private static String commits(Server server) {
        return server.admin()
                .get("/actuator/prometheus")
                .body()
                .lines()
                .filter(line -> line.startsWith("bursar_commit_seconds_count"))
                .findFirst()
                .orElseThrow();
    }

    private Map<String, String> transferOf(String amount) {
        return Map.of("_once", "form-1", "to", ben.id(), "asset", "USD", "amount", amount);
    }
}
