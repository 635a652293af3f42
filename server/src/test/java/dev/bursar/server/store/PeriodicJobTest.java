package dev.bursar.server.store;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PeriodicJobTest {
    @Test
    void itGoesOnAfterRunningOutOfMemory() {
        AtomicInteger rounds = new AtomicInteger();
        Runnable work = () -> {
            if (rounds.incrementAndGet() == 1) {
                throw new OutOfMemoryError("planted");
            }
        };

        try (PeriodicJob job = PeriodicJob.every(Duration.ofMillis(1), "trial", work)) {
            await().until(() -> rounds.get() > 1);
        }
    }
}
