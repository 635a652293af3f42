package dev.bursar.server.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("slow")
class WebhookIT {
    @RegisterExtension
    final Servers servers = new Servers();

    @Test
    void deliveryGoesOnInOrderAfterACrash() {
        Server server = servers.own(Store.H2);
        server.launch().option("--bursar.webhooks.allow-hosts=127.0.0.1");
        server.process().start();
        server.asset("USD", 2);
        Client ada = server.party("ada");
        try (Receiver receiver = new Receiver()) {
            String secret = ada.post("/v1/webhooks", "{'id':'hook','url':'%s'}", receiver.url())
                    .ok()
                    .string("result.secret");
            server.fund("ada", "USD", "1");
            await().until(() -> ada.get("/v1/webhooks/hook").ok().at("position").asLong() == server.position());
            receiver.answer = 500;
            server.fund("ada", "USD", "2");
            server.fund("ada", "USD", "3");
            await().until(() -> receiver.calls.size() > 1);
            server.process().kill();
            receiver.answer = 204;
            server.process().start();

            assertThat(receiver.awaitTaken(3))
                    .allMatch(call -> call.isSignedBy(secret))
                    .map(call -> call.event().at("/data/amount").asString())
                    .containsExactly("1", "2", "3");
            assertThat(server.admin().get("/actuator/prometheus").body()).contains("bursar_webhook_backlog ");
            assertThat(server.process().output().all()).doesNotContain(secret);
        }
    }
}
