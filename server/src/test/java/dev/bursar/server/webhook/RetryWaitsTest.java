package dev.bursar.server.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetryWaitsTest {
    private final Random random = new Random(1);

    @Test
    void retriesBackOffFromASecondToAnHour() {
        assertThat(Stream.of(1, 2, 12, 13, 1_000)
                        .map(failures -> RetryWaits.backoff(failures).toSeconds()))
                .containsExactly(1L, 2L, 2_048L, 3_600L, 3_600L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            120                              | 120
            3601                             | 3600
            99999999999999999999999          | 3600
            Thu, 01 Jan 2026 00:01:30 GMT    | 90
            Thursday, 01-Jan-26 00:01:30 GMT | 90
            Fri, 01 Jan 2027 00:00:00 GMT    | 3600
            Wed, 31 Dec 2025 00:00:00 GMT    | 0
            -5                               | 0
            soon                             | 0
            ''                               | 0
            """)
    void retryAfterIsSecondsOrADate(String header, long seconds) {
        assertThat(RetryWaits.asked(header, Instant.parse("2026-01-01T00:00:00Z")))
                .hasSeconds(seconds);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, 800, 1000",
        "99, 0, 2880000, 3600000",
        "1, 100, 100000, 120000",
        "5, 1, 12800, 16000",
        "1, 3600, 3600000, 3600000"
    })
    void waitsAreSpreadOverTheirRange(int failures, long askedSeconds, long leastMillis, long mostMillis) {
        LongSummaryStatistics waits = LongStream.generate(
                        () -> RetryWaits.after(failures, Duration.ofSeconds(askedSeconds), random)
                                .toMillis())
                .limit(1_000)
                .summaryStatistics();

        long margin = (mostMillis - leastMillis) / 10;
        assertThat(waits.getMin()).isBetween(leastMillis, leastMillis + margin);
        assertThat(waits.getMax()).isBetween(mostMillis - margin, mostMillis);
    }
}
