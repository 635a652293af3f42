package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.BareConnection;
import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Output;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No thread waits for a body, whether it is wanted or not. */
class HalfSentBodiesIT {
    private static final int MORE_THAN_THREADS = 210;
    private static final String FORM = "Content-Type: application/x-www-form-urlencoded";
    private static final String CHUNKED = "Transfer-Encoding: chunked";

    @RegisterExtension
    final Servers servers = new Servers();

    private final List<BareConnection> connections = new ArrayList<>();
    private Server server;
    private Client party;
    private String key;
    private int logLength;

    @BeforeEach
    void setUp() {
        server = servers.shared();
        party = server.newParty();
        key = "Authorization: Bearer " + party.key();
        logLength = server.process().output().stdout().length();
    }

    @AfterEach
    void leavingIsNoFault() throws IOException {
        for (BareConnection connection : connections) {
            connection.close();
        }
        server.newParty();
        assertThat(server.process().output().stdout().substring(logLength)).doesNotContainPattern(Output.STACK_TRACE);
    }

    @ParameterizedTest
    @CsvSource({
        "POST /v1/parties, false, Content-Length: 100, 401",
        "POST /v1/batch, false, Transfer-Encoding: chunked, 401",
        "POST /v1/parties, true, Content-Length: 2000000, 413",
        "GET /v1/system, true, Content-Length: 100, 200",
        "POST /nowhere, false, Content-Length: 100, 401",
        "POST /nowhere, true, Content-Length: 100, 404",
        "POST /v1/a%2Fb, false, Content-Length: 100, 400",
        "OPTIONS *, false, Content-Length: 100, 200",
        "POST /, false, Content-Length: 100, 403",
        "POST /console/do/parties, false, Content-Length: 100, 303",
        "POST /console/sign-in, false, Content-Length: 100000, 413"
    })
    void aBodyThatIsNotWantedIsAnsweredUnread(String line, boolean hasKey, String framing, int status)
            throws IOException {
        for (int i = 0; i < MORE_THAN_THREADS; i++) {
            String reply = connect()
                    .begin(line, hasKey ? key : "X-Key: none", FORM, framing)
                    .send("5")
                    .reply();
            assertThat(reply).startsWith("HTTP/1.1 " + status);
        }
        othersAreServed();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCommandWaitsForItsBodyAndThenRuns(boolean chunked) throws IOException {
        String line = "POST " + party.own("issue-key?dryRun=true");
        for (int i = 0; i < MORE_THAN_THREADS; i++) {
            connect().begin(line, key, chunked ? CHUNKED : "Content-Length: 2").send(chunked ? "1\r\n{\r\n1" : "{");
        }
        List<BareConnection> waiting = List.copyOf(connections);

        othersAreServed();

        for (BareConnection connection : waiting) {
            assertThat(connection.send(chunked ? "\r\n}\r\n0\r\n\r\n" : "}").reply())
                    .startsWith("HTTP/1.1 20")
                    .contains("\"position\"");
        }
    }

    @Test
    void aPartyWithTooManyIsRefusedAndOthersAreNot() throws IOException {
        for (int i = 0; i < 300; i++) {
            connect().begin("POST /v1/batch", key, "Expect: 100-continue", "Content-Length: 2");
        }
        List<String> replies = new ArrayList<>();
        for (BareConnection connection : connections) {
            replies.add(connection.reply());
        }

        assertThat(replies).anyMatch(reply -> reply.contains("\"Overloaded\""));
        BareConnection other = connect()
                .begin(
                        "POST /v1/parties",
                        "Authorization: Bearer " + server.admin().key(),
                        "Expect: 100-continue",
                        "Content-Length: 2");
        assertThat(other.reply()).startsWith("HTTP/1.1 100");
        assertThat(other.send("{}").reply()).startsWith("HTTP/1.1 201");
    }

    @Test
    void aStrangerIsNotInvitedToSendItsBody() throws IOException {
        assertThat(connect()
                        .begin("POST /v1/parties", "Expect: 100-continue", "Content-Length: 2")
                        .reply())
                .startsWith("HTTP/1.1 401");
    }

    @Test
    void aClientThatSendsAllBeforeItListensHearsItsRefusal() throws IOException {
        String body = " ".repeat(20 << 20);
        String length = "Content-Length: " + body.length();

        assertThat(connect().begin("POST /v1/batch", length).send(body).reply()).contains("\"Unauthenticated\"");
        assertThat(connect().begin("POST /v1/batch", key, length).send(body).reply())
                .contains("\"RequestTooLarge\"");
        assertThat(connect()
                        .begin("POST /v1/batch", key, CHUNKED)
                        .send(Integer.toHexString(body.length()) + "\r\n" + body + "\r\n0\r\n\r\n")
                        .reply())
                .contains("\"RequestTooLarge\"");
    }

    @Test
    void illFormedChunksAreNamed() throws IOException {
        assertThat(connect()
                        .begin("POST /v1/batch", key, CHUNKED)
                        .send("1\r\n{\r\nno size\r\n")
                        .reply())
                .startsWith("HTTP/1.1 400")
                .contains("chunks are ill-formed");
    }

    @Test
    void aFormWaitsForItsBodyAndIsStillCheckedForForgery() throws IOException {
        BareConnection visitor = connect().begin("GET /console/sign-in");
        String page = visitor.readThrough("</html>");
        String cookie = "Cookie: " + find("(bursar_csrf=[^;]+)", page);
        String form = "key=" + party.key() + "&_csrf=" + find("name=\"_csrf\" value=\"([^\"]+)\"", page);
        List<BareConnection> waiting = new ArrayList<>();
        for (int i = 0; i < MORE_THAN_THREADS; i++) {
            waiting.add(connect()
                    .begin("POST /console/sign-in", cookie, FORM, "Content-Length: " + form.length())
                    .send(form.substring(0, form.length() - 8)));
        }

        othersAreServed();

        assertThat(waiting.get(0).send(form.substring(form.length() - 8)).reply())
                .startsWith("HTTP/1.1 303")
                .contains("bursar_session=");
        assertThat(waiting.get(1).send("AAAAAAAA").reply())
                .startsWith("HTTP/1.1 403")
                .doesNotContain("bursar_session=");
    }

    private void othersAreServed() throws IOException {
        assertThat(connect().begin("GET /actuator/health").reply()).startsWith("HTTP/1.1 200");
        server.newParty();
    }

    private BareConnection connect() throws IOException {
        BareConnection connection = new BareConnection(server);
        connections.add(connection);
        return connection;
    }

    private static String find(String pattern, String text) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        assertThat(found.find()).as("%s in %s", pattern, text).isTrue();
        return found.group(1);
    }
}
