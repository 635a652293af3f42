package dev.bursar.server.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProofsIT {
    @RegisterExtension
    final Servers servers = new Servers();

    /** Adds this many events, which the party may read, and gives the last position. */
    static long grow(Server server, Client party, int events) {
        String fund =
                "{'path':'%s','body':{'asset':'USD','amount':'1','reference':'Zoë 💶'}}".formatted(party.own("fund"));
        return server.admin()
                .post("/v1/batch", "{'commands':[" + String.join(",", Collections.nCopies(events, fund)) + "]}")
                .ok()
                .position();
    }

    @ParameterizedTest
    @EnumSource
    void aReceiptCoversAllThatWasAcknowledged(Store store) {
        Server server = servers.shared(store);
        Client ada = server.newParty();
        Reply published = ada.get("/v1/audit/key").ok();
        VerifierKey key = VerifierKey.read(published.string("verifierKey"));
        assertThat(published.string("origin")).isEqualTo(key.name());

        for (int events : List.of(1, 70, 31)) {
            long last = grow(server, ada, events);
            long first = last - events + 1;
            Reply reply = ada.get("/v1/audit/receipt?position=" + first).ok();
            EventReceipt receipt = EventReceipt.read(reply.body());

            assertThat(reply.header("Content-Type")).startsWith("text/plain");
            assertThat(receipt.check(key)).contains("event " + first + " of the " + last + " ");
            assertThat(receipt.checkpoint())
                    .isEqualTo(ada.get("/v1/audit/checkpoint").ok().body());
            assertThat(receipt.line() + "\n")
                    .isEqualTo(server.admin()
                            .get("/v1/audit/export?after=" + (first - 1) + "&until=" + first)
                            .body());
        }
    }

    @Test
    void onlyAReaderOfAnEventGetsItsProof() {
        Server server = servers.shared();
        Client stranger = server.newParty();
        Client auditor = server.newParty("auditor");
        long position = grow(server, server.newParty(), 1);

        for (String route : List.of("receipt?position=%d", "inclusion?position=%1$d&size=%1$d")) {
            String path = "/v1/audit/" + route.formatted(position);
            assertThat(auditor.get(path).ok().body()).contains("funds_received");
            stranger.get(path).refused("Unauthorized");
        }
        for (String route : List.of("key", "checkpoint", "consistency?from=1&to=2")) {
            stranger.get("/v1/audit/" + route).ok();
            server.nobody().get("/v1/audit/" + route).refused("Unauthenticated");
        }
    }

    @Test
    void aNumberOutOfRangeIsNamed() {
        Client admin = servers.shared().admin();
        long past = servers.shared().position() + 1;

        Map.of(
                        "inclusion?position=0&size=1",
                        "position",
                        "inclusion?position=2&size=1",
                        "size",
                        "inclusion?position=1&size=" + past,
                        "size",
                        "consistency?from=0&to=1",
                        "from",
                        "consistency?from=2&to=1",
                        "to",
                        "consistency?from=1&to=" + past,
                        "to",
                        "receipt?position=-1",
                        "position",
                        "receipt?position=" + past,
                        "position")
                .forEach((route, field) -> assertThat(admin.get("/v1/audit/" + route)
                                .refused("InvalidValue")
                                .string("detail"))
                        .startsWith(field + " must be from"));
        for (String route :
                List.of("inclusion?position=1", "consistency?from=1&to=x", "receipt", "checkpoint?size=1")) {
            admin.get("/v1/audit/" + route).refused("MalformedRequest");
        }
    }
}
