package dev.bursar.server.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.store.LocalBooks;
import dev.bursar.webhook.api.Destinations;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CourierTest {
    private final Receiver receiver = new Receiver();
    private final Courier courier = new Courier(LocalBooks.LOOPBACK, Duration.ofSeconds(2));

    @AfterEach
    void close() {
        courier.close();
        receiver.close();
    }

    @Test
    void aRedirectIsNotFollowed() {
        receiver.answer = 307;
        assertThat(post(courier)).isEqualTo(new Receipt(307, "The endpoint answered 307.", Duration.ZERO));
        assertThat(receiver.calls).hasSize(1);
    }

    @Test
    void theDeadlineEndsSilenceAndAnEndlessAnswer() {
        receiver.answer = Receiver.SILENT;
        assertThat(post(courier).error()).isEqualTo("The endpoint did not answer in time.");
        receiver.answer = Receiver.DRIPPING;
        assertThat(post(courier).status()).isEqualTo(500);
        await().until(() -> receiver.wasHungUpOn);
    }

    @Test
    void aHostThatIsNoLongerAllowedIsNotDialled() {
        try (Courier strict = new Courier(Destinations.PUBLIC_ONLY, Duration.ofSeconds(2))) {
            assertThat(post(strict).error()).contains("allow-hosts");
        }
        assertThat(receiver.calls).isEmpty();
        assertThatThrownBy(() -> new GuardedResolver(Destinations.PUBLIC_ONLY).resolve("127.0.0.1", 443))
                .isInstanceOf(UnknownHostException.class);
    }

    private Receipt post(Courier by) {
        CompletableFuture<Receipt> receipt = new CompletableFuture<>();
        by.post(receiver.url(), Map.of(), new byte[] {'1'}, receipt::complete);
        return receipt.join();
    }
}
