package dev.bursar.server.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.bursar.core.catalog.Json;
import dev.bursar.proof.command.LogKey;
import dev.bursar.proof.tree.MerkleProofs;
import dev.bursar.server.support.Failure;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a server that has signed the lines a, b and c, and then says what each test has it say. */
class WitnessTest {
    private final LogKey signer = LogKey.generate();

    @TempDir
    Path folder;

    private Path state;
    private HttpServer server;
    private volatile HttpHandler answer;

    @BeforeEach
    void seeThreeLines() throws IOException {
        state = folder.resolve("state");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/v1/audit/", exchange -> answer.handle(exchange));
        server.start();
        answer = log("abc");
        assertThat(look()).contains("first checkpoint", "3 events");
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aLogMayStandStillOrGrow() {
        assertThat(look()).contains("from 3 to 3");
        answer = log("abcdefg");

        assertThat(look()).contains("from 3 to 7");
        assertThat(state).content(UTF_8).isEqualTo(tree("abcdefg").head().signedBy(signer));
        assertThat(folder.toFile().list()).containsExactly("state");
    }

    @Test
    void aLogMayNotShrinkOrChange() throws IOException {
        assertRefused(log("ab"), "cut short: it had 3 events, and has 2");
        assertRefused(log("abX"), "rewritten");
        assertRefused(log("Xbcdefg"), "rewritten");
    }

    @Test
    void aCheckpointMustBeSignedByTheKey() throws IOException {
        assertRefused(always(200, tree("abc").head().signedBy(LogKey.generate())), "no signature by this key");
        assertRefused(always(200, tree("abc").head().signedBy(signer).replace("\n3\n", "\n4\n")), "bad signature");
    }

    @Test
    void whateverElseAServerSaysIsOneLine() throws IOException {
        assertRefused(always(200, "<html>"), "not a signed note");
        assertRefused(always(200, tree("abcd").head().signedBy(signer)), "did not answer with a consistency proof");
        assertRefused(always(200, "x".repeat(SignedNote.MOST_BYTES + 1)), "is longer than");
        assertRefused(always(401, "{}"), "Set BURSAR_API_KEY");
        assertRefused(always(503, "{\"detail\":\"Not\\nnow\"}"), "answered 503: Not?now");
        assertRefused(
                exchange -> {
                    exchange.getResponseHeaders().set("Location", url() + "/v1/audit/moved");
                    send(exchange, 302, "Moved");
                },
                "answered 302.");
    }

    @Test
    void aReplyThatNeverEndsIsGivenUp() {
        answer = exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().flush();
        };

        assertThatThrownBy(() -> new RemoteLog(url(), null, Duration.ofMillis(300)).checkpoint())
                .hasMessageContaining("did not answer within");
    }

    @Test
    void aDamagedStateIsNotReplaced() throws IOException {
        Files.writeString(state, "damaged");

        assertRefused(log("abc"), "saved in " + state + " is not a signed note");
    }

    @Test
    void aStateThatCannotBeSavedFails() {
        state = folder.resolve("missing").resolve("state");

        assertThatThrownBy(this::look).hasMessageContaining("Cannot save");
    }

    @Test
    void aFaultyAddressOrKeyIsRefusedWithoutBeingRepeated() {
        for (String url : List.of("secret", url() + "?secret", url().replace("//", "//me:secret@"))) {
            assertThatThrownBy(() -> new RemoteLog(url, null, Duration.ZERO))
                    .hasMessageContaining("URL must be")
                    .hasMessageNotContaining("secret");
        }
        assertThatThrownBy(() -> new RemoteLog(url(), "secret\nkey", Duration.ZERO))
                .hasMessageContaining("BURSAR_API_KEY")
                .hasMessageNotContaining("secret");
    }

    private void assertRefused(HttpHandler next, String reason) throws IOException {
        String before = Files.readString(state);
        answer = next;
        assertThatThrownBy(this::look).isInstanceOf(Failure.class).hasMessageContaining(reason);
        assertThat(state).content(UTF_8).isEqualTo(before);
    }

    private String look() {
        return new Witness(new RemoteLog(url() + "/", "key", Duration.ofSeconds(30)), VerifierKey.of(signer), state)
                .look();
    }

    private String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** A line for each letter. */
    private static WholeTree tree(String letters) {
        return new WholeTree(letters.chars().mapToObj(Character::toString).toList());
    }

    private HttpHandler log(String letters) {
        WholeTree tree = tree(letters);
        return exchange -> send(
                exchange,
                200,
                ("from=3&to=" + letters.length())
                                .equals(exchange.getRequestURI().getQuery())
                        ? Json.MAPPER.writeValueAsString(
                                Map.of("hashes", tree.hashes(MerkleProofs.consistency(3, letters.length()))))
                        : tree.head().signedBy(signer));
    }

    private static HttpHandler always(int status, String body) {
        return exchange -> send(exchange, status, body);
    }

    private static void send(HttpExchange exchange, int status, String body) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
        }
    }
}
