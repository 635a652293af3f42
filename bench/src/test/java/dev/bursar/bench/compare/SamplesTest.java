package dev.bursar.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class SamplesTest {

    @Test
    void aSlowFirstSampleIsKeptButDoesNotMoveTheMedian() {
        var samples = new Samples();
        for (int millis : new int[] {900, 2, 6, 4}) {
            samples.add(Duration.ofMillis(millis), Duration.ofMillis(10));
        }

        assertThat(samples.first()).hasMillis(900);
        assertThat(samples.median()).hasMillis(5);
        assertThat(samples.medianCaughtUp()).hasMillis(15);
    }
}
