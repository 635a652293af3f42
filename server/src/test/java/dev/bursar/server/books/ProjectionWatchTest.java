package dev.bursar.server.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.bursar.core.api.Refusal;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.store.LocalBooks;
import dev.bursar.server.store.PeriodicJob;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProjectionWatchTest {
    private static final Duration HOLD = Duration.ofMillis(400);

    @Test
    void writersAreHeldAndThenRefusedWhileALiveModelIsStuck() {
        try (LocalBooks books = new LocalBooks()) {
            books.party("ada", 70);
            assertThat(books.balance("party:ada")).isEqualTo(70);
            // Another node has claimed the model and does nothing with it.
            books.jdbc()
                    .update(
                            "UPDATE TokenEntry SET owner = 'other', timestamp = '2999-01-01T00:00:00.000Z' WHERE processorName = 'ledger'");
            books.restart();
            books.jdbc().update("UPDATE projection SET error = NULL");
            books.ok("admin", "/v1/parties/ada/fund", "{'asset':'USD','amount':5}");

            ProjectionWatch watch = new ProjectionWatch(
                    books.books().queries(),
                    books.books().log(),
                    new SimpleMeterRegistry(),
                    Duration.ofMillis(500),
                    HOLD);
            try (PeriodicJob unused = watch.start()) {
                await().untilAsserted(() -> {
                    long start = System.nanoTime();
                    assertThatThrownBy(() -> watch.admitWriter(new PartyId("ada"), 1_000))
                            .hasMessage("Overloaded")
                            .isInstanceOfSatisfying(
                                    Refusal.class,
                                    refusal -> assertThat(refusal.detail()).contains("ledger"));
                    assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(HOLD.toNanos());
                });

                watch.admitWriter(new PartyId("seldom"), 1);
                books.jdbc().update("UPDATE TokenEntry SET owner = NULL WHERE processorName = 'ledger'");
                await().ignoreExceptionsInstanceOf(Refusal.class)
                        .untilAsserted(() -> watch.admitWriter(new PartyId("ada"), 1_000));
                assertThat(books.balance("party:ada")).isEqualTo(75);
            }
        }
    }
}
