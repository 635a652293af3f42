package dev.bursar.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Servers;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OddRequestsIT {
    @RegisterExtension
    final Servers servers = new Servers();

    @ParameterizedTest
    @ValueSource(strings = {"/v1/offerings/{id}", "/v1/parties/a%2Fb", "/v1/events?type=a|b"})
    void whatTomcatRefusesIsAProblemToo(String target) throws IOException {
        try (var socket = new Socket(
                InetAddress.getLoopbackAddress(),
                URI.create(servers.shared().process().url()).getPort())) {
            socket.getOutputStream()
                    .write(("GET " + target + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 400")
                    .contains("application/problem+json", "\"MalformedRequest\"");
        }
    }

    @Test
    void aDefaultSpelledOutIsTheSameRequest() {
        var party = servers.shared().newParty();
        var first = party.idempotent("k").post(party.own("issue-key"), "{}").ok();

        var second = party.idempotent("k")
                .post(party.own("issue-key"), "{'revokeOthers':false}")
                .ok();

        assertThat(second.at("position")).isEqualTo(first.at("position"));
    }

    @Test
    void batchesThatDifferOnlyInAnUnreadableCommandAreNotTheSame() {
        var party = servers.shared().newParty().idempotent("k");
        var batch = "{'atomic':false,'commands':[{'path':'%s','body':{'asset':'%s'}}]}";
        party.post("/v1/batch", batch, party.own("withdraw"), "USD").ok();

        party.post("/v1/batch", batch, party.own("withdraw"), "EUR").refused("IdempotencyKeyReused");
    }

    @Test
    void aHeadRequestHoldsNoStream() {
        var party = servers.shared().newParty();

        IntStream.rangeClosed(0, 100)
                .forEach(head -> assertThat(
                                party.send("HEAD", "/v1/events/stream", "").status())
                        .isEqualTo(200));
    }
}
