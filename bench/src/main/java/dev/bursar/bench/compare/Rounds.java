package dev.bursar.bench.compare;

import dev.bursar.bench.Positive;
import picocli.CommandLine.Option;

/** How often a comparison samples and rehearses. */
public final class Rounds {
    /** Rounds on something unrelated that load the classes after a restart. */
    public static final int CLASS_LOADING = 20;

    @Option(
            names = "--samples",
            paramLabel = "N",
            converter = Positive.class,
            description = "Samples of each operation at each size, on a warm server.")
    public int samples = 300;

    @Option(
            names = "--restart-samples",
            paramLabel = "N",
            converter = Positive.class,
            description = "The same, just after a restart.")
    public int restartSamples = 24;

    @Option(
            names = "--warm-up-rounds",
            paramLabel = "N",
            converter = Positive.class,
            description = "Rounds on an unrelated contract before the warm samples.")
    public int warmUp = 500;
}
