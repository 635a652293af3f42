package dev.bursar.bench.load;

import java.time.Duration;
import picocli.CommandLine.Option;

/** The options for how long each load runs. */
public final class Timing {

    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Unmeasured load before each measurement.")
    private int warmUpSeconds = 5;

    @Option(
            names = "--jit-warm-up",
            paramLabel = "SECONDS",
            description = "More of it for a server that has just started.")
    private int jitWarmUpSeconds = 60;

    @Option(names = "--duration", paramLabel = "SECONDS", description = "The length of each measurement.")
    private int measuredSeconds = 15;

    public Duration warmUp() {
        return Duration.ofSeconds(warmUpSeconds);
    }

    public Duration jitWarmUp() {
        return Duration.ofSeconds(jitWarmUpSeconds);
    }

    public Duration measured() {
        return Duration.ofSeconds(measuredSeconds);
    }

    @Override
    public String toString() {
        return measuredSeconds + " s a row, after " + warmUpSeconds + " s of warm-up, and " + jitWarmUpSeconds
                + " s more for a new server";
    }
}
