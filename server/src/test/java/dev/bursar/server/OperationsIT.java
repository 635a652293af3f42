package dev.bursar.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jwt.PlainJWT;
import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.ConsoleClient;
import dev.bursar.server.harness.EventStream;
import dev.bursar.server.harness.Output;
import dev.bursar.server.harness.Ports;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Store;
import dev.bursar.server.security.Provider;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** One server with every operator's option on. The other tests run while its stalled readers wait to be dropped. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("slow")
class OperationsIT {
    private static final int PER_SECOND = 200;
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final Server server = new Server(Store.H2);
    private final int managementPort = Ports.free();
    private final HttpClient http = HttpClient.newHttpClient();
    private final List<Socket> stalled = new ArrayList<>();
    private Provider provider;

    @BeforeAll
    void start() throws Exception {
        provider = new Provider();
        server.launch()
                .option("--spring.security.oauth2.resourceserver.jwt.issuer-uri=" + provider.issuer())
                .option("--spring.security.oauth2.resourceserver.jwt.audiences=bursar")
                .option("--bursar.rate-limit.per-second=" + PER_SECOND)
                .option("--bursar.sweep.interval=200ms")
                .option("--management.server.port=" + managementPort);
        try {
            server.process().start();
        } catch (AssertionError | RuntimeException failure) {
            server.process().explain(failure);
            throw failure;
        }
        server.asset("USD", 2);
    }

    @AfterAll
    void stop() throws IOException {
        server.process().close();
        provider.close();
        for (Socket socket : stalled) {
            socket.close();
        }
    }

    @Test
    @Order(1)
    void stalledReadersStopNeitherCommandsNorAHealthyReader() throws Exception {
        Client payer = server.newPartyWith(10_000);
        payer.post("/v1/batch", transfers(payer, 4_000)).ok();
        String key = keyOf(server.newParty("auditor"));
        for (int i = 0; i < 100; i++) {
            stalled.add(stall(key));
        }
        for (Socket socket : stalled) {
            await().pollDelay(Duration.ZERO)
                    .atMost(PATIENCE)
                    .until(() -> socket.getInputStream().available() > 1_000);
        }

        try (EventStream healthy = server.admin().stream("?after=" + server.position())) {
            for (int i = 0; i < 20; i++) {
                long position = server.admin()
                        .post(payer.own("fund"), "{'asset':'USD','amount':1}")
                        .ok()
                        .position();
                assertThat(healthy.next().id()).isEqualTo(position);
            }
            assertThat(metrics()).contains("bursar_streams_open 101.0");
        }
    }

    @Test
    @Order(2)
    void theProviderIsFirstDialledForATokenAndItsOutageIsA503() throws Exception {
        assertThat(provider.requests()).isZero();
        Client admin = bearing(provider.sign(provider.claims("admin", 600)));
        provider.setDown(true);
        for (int i = 0; i < 5; i++) {
            admin.get("/v1/me").refused("Overloaded");
        }
        server.admin().get("/v1/me").ok();
        provider.setDown(false);
        await().until(() -> admin.get("/v1/me").isOk());
    }

    @Test
    void aTokenNamesThePartyAndTheLogItsRoles() throws Exception {
        server.admin().post("/v1/parties", "{'id':'ada'}").ok();
        Client ada = bearing(provider.sign(provider.claims("ada", 600).claim("roles", List.of("treasurer"))));
        ada.get("/v1/me").matches("{'id':'ada'}");
        ada.post("/v1/parties/ada/fund", "{'asset':'USD','amount':1}").refused("Unauthorized");
        server.grant("treasurer", "ada");
        ada.post("/v1/parties/ada/fund", "{'asset':'USD','amount':1}").matches("{'events':[{'actor':'ada'}]}");
    }

    @Test
    void badTokensAreRefusedAndNotLogged() throws Exception {
        List<String> tokens = List.of(
                provider.sign(provider.claims("admin", -2)),
                provider.sign(provider.claims("admin", -600)),
                provider.sign(provider.claims("admin", 600).expirationTime(null)),
                provider.sign(provider.claims("admin", 600).audience("another")),
                provider.sign(provider.claims("admin", 600).audience(List.of())),
                provider.sign(provider.claims("admin", 600).issuer(provider.issuer() + "/another")),
                provider.sign(provider.claims("stranger", 600)),
                provider.sign(provider.claims("system", 600)),
                provider.sign(provider.claims("no id", 600)),
                Provider.sign(provider.claims("admin", 600), Provider.newKey("current")),
                new PlainJWT(provider.claims("admin", 600).build()).serialize(),
                "eyJhbGciOiJSUzI1NiJ9.garbage.garbage");
        for (String token : tokens) {
            bearing(token).get("/v1/me").refused("Unauthenticated");
            bearing(token).post("/v1/parties", "{}").refused("Unauthenticated");
        }
        assertThat(server.process().output().all()).doesNotContain("eyJ").doesNotContainPattern(Output.STACK_TRACE);
    }

    @Test
    void aStreamEndsWithItsTokenThoughTheSandboxClockStandsStill() throws Exception {
        Client admin = bearing(provider.sign(provider.claims("admin", 5)));
        try (EventStream stream = admin.stream("?type=system_initialized")) {
            assertThat(stream.untilEnd()).hasSize(1);
        }
        admin.get("/v1/me").refused("Unauthenticated");
    }

    @Test
    void aBatchPastTheRatePassesAndIsPaidForAfterwards() {
        Client payer = server.newPartyWith(10_000);
        payer.post("/v1/batch", transfers(payer, 10 * PER_SECOND)).ok();

        Reply refused = payer.post("/v1/batch", transfers(payer, 1)).refused("RateLimited");
        int seconds = Integer.parseInt(refused.header("Retry-After"));
        assertThat(seconds).isBetween(2, 10);
        payer.get("/v1/me").refused("RateLimited");
        payer.get("/v1/events/stream").refused("RateLimited");
        assertThat(server.usd(payer)).isEqualTo(10_000 - 10 * PER_SECOND);
        await().atMost(PATIENCE).until(() -> payer.get("/v1/me").isOk());
        payer.post("/v1/batch", transfers(payer, PER_SECOND)).refused("RateLimited");
    }

    @Test
    void signingInToTheConsoleCountsAgainstTheRate() throws Exception {
        Client payer = server.newPartyWith(10_000);
        ConsoleClient console =
                new ConsoleClient(server.process().url(), server.newParty().key());
        payer.post("/v1/batch", transfers(payer, 10 * PER_SECOND)).ok();

        var refused = console.signIn(payer.key());

        assertThat(refused.statusCode()).isEqualTo(429);
        assertThat(refused.headers().firstValue("Retry-After")).isPresent();
    }

    @Test
    void sweepsRunByThemselves() {
        server.admin().post("/v1/pools", "{'id':'p','asset':'USD'}").ok();
        server.newPartyWith(5_000)
                .post("/v1/pools/p/deposit", "{'amount':5000}")
                .ok();
        server.newParty().post("/v1/loans", "{'pool':'p','amount':100}").ok();
        server.advanceClock(60 * 86_400);
        await().atMost(PATIENCE)
                .until(() -> server.admin()
                                .get("/v1/events?actor=system&type=LoanExpired")
                                .list("items")
                                .size()
                        == 1);
    }

    @Test
    void theManagementPortServesMetricsToAllAndNoApi() throws Exception {
        Client party = server.newPartyWith(1);
        party.get("/v1/parties/" + party.id()).ok();
        assertThat(metrics())
                .contains(
                        "bursar_commands_seconds_bucket{name=",
                        "outcome=\"Accepted\"",
                        "bursar_group_size_count",
                        "bursar_commit_seconds_count",
                        "bursar_queue_depth",
                        "bursar_log_position",
                        "bursar_projection_lag{name=\"ledger\"}",
                        "bursar_streams_open",
                        "bursar_rate_limited_total")
                .doesNotContain(party.id(), "\"admin\"");
        assertThat(manage("/actuator/health").statusCode()).isEqualTo(200);
        assertThat(manage("/v1/me", "Authorization", "Bearer " + server.launch().adminKey())
                        .statusCode())
                .isEqualTo(404);
        server.nobody().get("/actuator/prometheus").refused("Unauthenticated");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theManagementPortKeepsToTheServersAddress() throws IOException {
        // The port would be taken here too if the server had bound every address.
        try (ServerSocket beside =
                new ServerSocket(managementPort, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 2}))) {
            assertThat(beside.isBound()).isTrue();
        }
    }

    /** Only a reader whose buffers are full is dropped, so this also shows that theirs were. */
    @Test
    @Order(Integer.MAX_VALUE)
    void stalledReadersAreHungUpOn() throws Exception {
        await().atMost(PATIENCE).until(() -> metrics().contains("bursar_streams_open 0.0"));
        server.newPartyWith(1);
        for (Socket socket : stalled) {
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8)
                            .lines()
                            .filter(line -> line.startsWith("id: "))
                            .count())
                    .as("the events sent, with no thread waiting to send the rest")
                    .isLessThan(4_000);
        }
        assertThat(server.process().output().all()).doesNotContainPattern(Output.STACK_TRACE);
    }

    private Socket stall(String key) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(32 << 10);
        socket.setSoTimeout((int) PATIENCE.toMillis());
        socket.connect(new InetSocketAddress(
                InetAddress.getLoopbackAddress(), server.launch().port()));
        socket.getOutputStream()
                .write(("GET /v1/events/stream HTTP/1.1\r\nHost: bursar\r\nAuthorization: Bearer " + key + "\r\n\r\n")
                        .getBytes(UTF_8));
        return socket;
    }

    private static String keyOf(Client party) {
        return party.post(party.own("issue-key")).ok().string("result.key");
    }

    private static String transfers(Client payer, int count) {
        String transfer = "{'path':'" + payer.own("transfer") + "','body':{'to':'admin','asset':'USD','amount':1}}";
        return "{'commands':[" + String.join(",", Collections.nCopies(count, transfer)) + "]}";
    }

    private Client bearing(String token) {
        return server.nobody().as("a token's party", token);
    }

    private String metrics() throws IOException, InterruptedException {
        return manage("/actuator/prometheus").body();
    }

    private HttpResponse<String> manage(String path, String... headers) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + managementPort + path));
        return http.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
