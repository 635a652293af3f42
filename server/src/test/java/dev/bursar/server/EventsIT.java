package dev.bursar.server;

import static dev.bursar.server.harness.Server.newId;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.EventStream;
import dev.bursar.server.harness.EventStream.Message;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** The event list and the event stream. */
class EventsIT {
    @RegisterExtension
    final Servers servers = new Servers();

    @ParameterizedTest
    @EnumSource
    void anEventIsTheSameInTheReplyTheListAndTheStream(Store store) throws Exception {
        Server server = servers.shared(store);
        Client party = server.newPartyWith(10);
        long before = server.position();
        try (EventStream stream = party.stream("?after=" + before)) {
            Reply reply =
                    party.post(party.own("withdraw"), "{'asset':'USD','amount':1,'reference':'two\\n\\nlines é'}");
            reply.matches(
                    "{'events':[{'specversion':'1.0','id':'%d','commit':'%<d','revision':1,'source':'/parties/%s','actor':'%<s'}]}",
                    before + 1, party.id());

            Message message = stream.next();
            assertThat(message.id()).isEqualTo(before + 1);
            assertThat(message.type()).isEqualTo("funds_withdrawn");
            assertThat(message.json()).isEqualTo(reply.at("events.0"));
            assertThat(party.get("/v1/events?after=" + before).body()).contains(message.data());
        }
    }

    @ParameterizedTest
    @EnumSource
    void fromAndToAreInclusive(Store store) {
        Server server = servers.shared(store);
        Client party = server.newParty();
        List<Instant> times = new ArrayList<>();
        for (int amount = 1; amount <= 3; amount++) {
            server.advanceClock(10);
            times.add(Instant.parse(server.now()));
            server.fund(party.id(), "USD", Integer.toString(amount));
        }
        String funds = "/v1/events?type=funds_received&source=/parties/" + party.id();
        String second =
                DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(times.get(1).atOffset(ZoneOffset.ofHours(-5)));

        assertThat(amounts(party.get(funds + "&from=" + second))).containsExactly("2", "3");
        assertThat(amounts(party.get(funds + "&to=" + second))).containsExactly("1", "2");
        assertThat(amounts(party.get(funds + "&from=" + second + "&to=" + second)))
                .containsExactly("2");
        assertThat(amounts(party.get(funds + "&from=" + times.get(2) + "&to=" + second)))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aSourceIsNeitherAPrefixNorAPattern(Store store) {
        Client admin = servers.shared(store).admin();
        String id = newId("source") + "_a";
        for (String each : List.of(id, id + "b", id.replace('_', 'x'))) {
            admin.post("/v1/parties", "{'id':'%s'}", each).ok();
        }
        assertThat(admin.get("/v1/events?source=/parties/" + id).each("items", "source"))
                .containsExactly("/parties/" + id);
    }

    @ParameterizedTest
    @EnumSource
    void aStreamIsFilteredByTypeAndSource(Store store) throws Exception {
        Server server = servers.shared(store);
        Client party = server.newPartyWith(1);
        server.newPartyWith(2);
        try (EventStream stream = server.admin().stream("?type=funds_received&source=/parties/" + party.id())) {
            party.post(party.own("issue-key")).ok();
            server.newPartyWith(3);
            server.fund(party.id(), "USD", "4");

            assertThat(amount(stream.next().json())).isEqualTo("1");
            assertThat(amount(stream.next().json())).isEqualTo("4");
        }
    }

    @Test
    void lastEventIdBeatsAfter() throws Exception {
        // A browser reconnects to the address that it first used.
        try (EventStream stream = servers.shared().admin().header("Last-Event-ID", "1").stream("?after=0")) {
            assertThat(stream.next().id()).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStreamFollowsWhatItsPartyMayRead(Store store) throws Exception {
        Server server = servers.shared(store);
        Client reader = server.newParty();
        Client other = server.newParty();
        try (EventStream stream = reader.stream("?type=funds_received&after=" + server.position())) {
            server.fund(other.id(), "USD", "1");
            server.fund(reader.id(), "USD", "2");
            assertThat(amount(stream.next().json())).isEqualTo("2");

            server.grant("auditor", reader.id());
            server.fund(other.id(), "USD", "3");
            assertThat(amount(stream.next().json())).isEqualTo("3");

            server.admin()
                    .post("/v1/roles/auditor/revoke", "{'party':'%s'}", reader.id())
                    .ok();
            server.fund(other.id(), "USD", "4");
            server.fund(reader.id(), "USD", "5");
            assertThat(amount(stream.next().json())).isEqualTo("5");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aHolderReadsTheDepositsButNotTheReports(Store store) {
        Server server = servers.shared(store);
        Client issuer = server.newPartyWith(100);
        Client holder = server.newParty();
        String source = "/offerings/"
                + issuer.post("/v1/offerings", "{'namespace':'n','token':'T','revenueShareBps':1,'payoutAsset':'USD'}")
                        .ok()
                        .string("id");
        issuer.post("/v1" + source + "/set-holder-share", "{'holder':'%s','shareBps':1}", holder.id())
                .ok();
        issuer.post("/v1" + source + "/report-revenue", "{'periodId':1,'amount':100}")
                .ok();
        issuer.post("/v1" + source + "/deposit-revenue", "{'periodId':1,'amount':100}")
                .ok();

        assertThat(holder.get("/v1/events?source=" + source).each("items", "type"))
                .containsExactly("share_set", "rev_dep");
        assertThat(server.newParty().get("/v1/events?source=" + source).list("items"))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aStreamEndsWhenItsKeyIsRevoked(Store store) throws Exception {
        Server server = servers.shared(store);
        Client party = server.newPartyWith(1);
        try (EventStream stream = party.stream("?type=funds_received")) {
            stream.next();
            party.post(party.own("issue-key"), "{'revokeOthers':true}").ok();
            server.fund(party.id(), "USD", "2");
            assertThat(stream.untilEnd()).isEmpty();
        }
    }

    @Test
    void aStreamEndsWhenItsKeyExpires() throws Exception {
        Server server = servers.shared();
        Client party = server.newPartyWith(1);
        Instant expiry = Instant.parse(server.now()).plusSeconds(10);
        String key =
                party.post(party.own("issue-key"), "{'expiresAt':'%s'}", expiry).string("result.key");
        try (EventStream stream = party.as(party.id(), key).stream("?type=funds_received")) {
            stream.next();
            server.advanceClock(11);
            server.fund(party.id(), "USD", "2");
            assertThat(stream.untilEnd()).isEmpty();
        }
    }

    private static List<String> amounts(Reply events) {
        return events.ok().list("items").stream().map(EventsIT::amount).toList();
    }

    private static String amount(JsonNode event) {
        return event.at("/data/amount").stringValue();
    }

    @Test
    void aReaderThatHasFinishedSendingStillGetsItsEvents() throws Exception {
        Server server = servers.shared();
        Client ada = server.newParty();
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), server.launch().port())) {
            socket.setSoTimeout(20_000);
            socket.getOutputStream()
                    .write("GET /v1/events/stream HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\n\r\n"
                            .formatted(ada.key())
                            .getBytes(UTF_8));
            socket.shutdownOutput();
            server.fund(ada.id(), "USD", "1");

            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                            .lines()
                            .limit(40)
                            .anyMatch("event: funds_received"::equals))
                    .isTrue();
        }
    }

    @Test
    @Tag("slow")
    void aStreamIsServedOverHttp2Too() throws Exception {
        Server server = servers.own(Store.H2);
        server.launch().option("--server.http2.enabled=true");
        server.process().start();
        HttpRequest request = HttpRequest.newBuilder(URI.create(server.process().url() + "/v1/events/stream"))
                .header("Authorization", "Bearer " + server.admin().key())
                .build();

        HttpResponse<Stream<String>> response =
                HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofLines());
        server.asset("USD", 2);

        assertThat(response.version()).isEqualTo(HttpClient.Version.HTTP_2);
        try (Stream<String> lines = response.body()) {
            assertThat(lines.limit(40).anyMatch("event: asset_registered"::equals))
                    .isTrue();
        }
    }
}
