package dev.bursar.server.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.store.LocalBooks;
import dev.bursar.server.webhook.Receiver.Call;
import dev.bursar.webhook.api.Delivery;
import dev.bursar.webhook.api.WebhookId;
import dev.bursar.webhook.command.StoredWebhooks;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class WebhookDispatcherTest {
    private final LocalBooks books = new LocalBooks();
    private final Receiver receiver = new Receiver();
    private final WebhookDispatcher dispatcher = new WebhookDispatcher(
            books.books(),
            books.bean(StoredWebhooks.class),
            books.store(),
            () -> new Courier(LocalBooks.LOOPBACK, Duration.ofMinutes(1)));
    private String secret;

    @BeforeEach
    void subscribe() {
        books.party("ada", 0);
        books.party("bob", 0);
        secret = create("hook", receiver);
    }

    @AfterEach
    void close() {
        dispatcher.close();
        receiver.close();
        books.close();
    }

    @Test
    void theOldSecretAlsoSignsForADayAfterARotation() {
        fund("ada", 1);
        Call first = receiver.awaitTaken(1).get(0);
        String fresh = books.ok("ada", "/v1/webhooks/hook/rotate-secret", "{}")
                .get("secret")
                .asString();
        books.ok("admin", "/v1/system/advance-clock", "{'seconds':86399}");
        fund("ada", 2);
        Call second = receiver.awaitTaken(2).get(1);
        books.ok("admin", "/v1/system/advance-clock", "{'seconds':1}");
        fund("ada", 3);
        Call third = receiver.awaitTaken(3).get(2);

        assertThat(List.of(first, second, third))
                .map(call -> call.isSignedBy(secret))
                .containsExactly(true, true, false);
        assertThat(List.of(first, second, third))
                .map(call -> call.isSignedBy(fresh))
                .containsExactly(false, true, true);
        assertThat(first.header("content-type")).isEqualTo("application/cloudevents+json");
        assertThat(books.get("admin", "/v1/events", "limit", "1000").toString())
                .contains("webhook_secret_rotated")
                .doesNotContain("whsec_");
    }

    @Test
    void anEndpointThatIsDownAndThenFailsLosesNothing() {
        receiver.answer = Receiver.DOWN;
        IntStream.rangeClosed(1, 3).forEach(amount -> fund("ada", amount));
        await().until(() -> !receiver.calls.isEmpty());
        receiver.answer = 500;
        await().until(() -> hook().get("lastError").asString("").contains("500"));
        assertThat(dispatcher.backlog()).isEqualTo(3);
        receiver.answer = 204;

        assertThat(amounts(3)).containsExactly("1", "2", "3");
        assertThat(receiver.calls.subList(0, 3).stream()
                        .map(call -> call.header("webhook-id"))
                        .distinct())
                .hasSize(1);
        await().until(() ->
                hook().get("position").asLong() == books.books().log().head());
        assertThat(hook().get("lastError").isNull()).isTrue();
        assertThat(books.get("ada", "/v1/webhooks/hook/attempts").findValues("status"))
                .map(JsonNode::toString)
                .startsWith("null")
                .endsWith("500", "204", "204", "204");
    }

    @Test
    void anEndpointThatAsksForTimeGetsItUntilItsOwnerStepsIn() {
        receiver.retryAfter = "600";
        receiver.answer = 429;
        fund("ada", 1);
        await().until(() -> !receiver.calls.isEmpty());
        receiver.answer = 204;

        await().during(Duration.ofMillis(1500)).until(() -> receiver.calls.size() == 1);

        books.ok("ada", "/v1/webhooks/hook/disable", "{}");
        books.ok("ada", "/v1/webhooks/hook/enable", "{}");
        assertThat(amounts(1)).containsExactly("1");
    }

    @Test
    void aSilentEndpointDelaysNobodyElse() {
        try (Receiver silent = new Receiver()) {
            silent.answer = Receiver.SILENT;
            create("silent", silent);
            IntStream.rangeClosed(1, 30).forEach(amount -> fund("ada", amount));

            assertThat(amounts(30))
                    .isEqualTo(IntStream.rangeClosed(1, 30)
                            .mapToObj(Integer::toString)
                            .toList());
            await().until(() ->
                    hook().get("position").asLong() == books.books().log().head());
            assertThat(silent.calls).hasSize(1);
            assertThat(books.get("ada", "/v1/webhooks/hook/attempts", "limit", "100")
                            .get("items"))
                    .hasSize(20);
        }
    }

    @Test
    void a410DisablesItAndEnablingGoesOnFromThere() {
        receiver.answer = 410;
        fund("ada", 1);
        await().until(() -> !hook().get("enabled").asBoolean());
        assertThat(books.get("ada", "/v1/events", "type", "webhook_disabled").findValuesAsString("actor"))
                .containsExactly("system");
        receiver.answer = 204;
        fund("ada", 2);
        books.ok("ada", "/v1/webhooks/hook/enable", "{}");

        assertThat(amounts(2)).containsExactly("1", "2");
        assertThat(receiver.calls).hasSize(3);
        dispatcher.close();
        books.assertEqualsColdReplay();
    }

    @Test
    void itGetsWhatItsOwnerMayReadAtTheTime() {
        fund("bob", 1);
        fund("ada", 2);
        receiver.awaitTaken(1);
        books.ok("admin", "/v1/roles/auditor/grant", "{'party':'ada'}");
        fund("bob", 3);
        receiver.awaitTaken(2);
        receiver.answer = 500;
        fund("bob", 4);
        await().until(() -> receiver.calls.size() > 2);
        books.ok("admin", "/v1/roles/auditor/revoke", "{'party':'ada'}");
        receiver.answer = 204;
        fund("ada", 5);

        assertThat(amounts(3)).containsExactly("2", "3", "5");
    }

    @Test
    void aCursorNeverMovesBack() {
        WebhookId id = new WebhookId("hook");
        for (long position : List.of(900L, 800L)) {
            books.bean(StoredWebhooks.class).note(Map.of(id, Delivery.from(position)), 0);
        }
        assertThat(hook().get("position").asLong()).isEqualTo(900);
    }

    private String create(String id, Receiver endpoint) {
        return books.ok("ada", "/v1/webhooks", "{'id':'%s','url':'%s','types':['funds_received']}", id, endpoint.url())
                .get("secret")
                .asString();
    }

    private void fund(String party, int amount) {
        books.ok("admin", "/v1/parties/" + party + "/fund", "{'asset':'USD','amount':%d}", amount);
    }

    private JsonNode hook() {
        return books.get("ada", "/v1/webhooks/hook");
    }

    private List<String> amounts(int count) {
        return receiver.awaitTaken(count).stream()
                .map(call -> call.event().at("/data/amount").asString())
                .toList();
    }
}
