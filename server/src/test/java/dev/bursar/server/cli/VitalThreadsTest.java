package dev.bursar.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VitalThreadsTest {
    @ParameterizedTest
    @CsvSource({
        "bursar-writer, false, 1",
        "http-nio-8080-Poller, false, 1",
        "http-nio-8080-exec-3, true, 1",
        "http-nio-8080-exec-3, false, 0"
    })
    void theNodeExitsWhenAThreadDiesThatItCannotDoWithout(String thread, boolean outOfMemory, int exits)
            throws InterruptedException {
        AtomicInteger exited = new AtomicInteger();
        Thread dying = new Thread(
                () -> {
                    throw outOfMemory ? new OutOfMemoryError("planted") : new LinkageError("planted");
                },
                thread);
        dying.setUncaughtExceptionHandler(new VitalThreads(exited::incrementAndGet));

        dying.start();
        dying.join();

        assertThat(exited).hasValue(exits);
    }
}
