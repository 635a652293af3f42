package dev.bursar.bench.load;

import dev.bursar.bench.Positive;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The options for how long each load runs. */
public final class Timing {

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            converter = Positive.class,
            description = "Unmeasured load before each measurement.")
    private int warmUpSeconds = 30;

    @Option(
            names = "--duration",
            paramLabel = "SECONDS",
            converter = Positive.class,
            description = "The length of each measurement.")
    private int measuredSeconds = 30;

    public Duration warmUp() {
        return Duration.ofSeconds(warmUpSeconds);
    }

    public Duration measured() {
        return Duration.ofSeconds(measuredSeconds);
    }

    @Override
    public String toString() {
        return measuredSeconds + " s a row, after " + warmUpSeconds + " s of warm-up";
    }
}
