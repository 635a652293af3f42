package dev.bursar.bench.compare;

import dev.bursar.bench.Stages;
import dev.bursar.bench.rig.ServerProcess;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** How often a comparison samples and rehearses, and in what order. */
public final class Rounds {
    /** Rounds on something unrelated that load the classes after a restart. */
    private static final int CLASS_LOADING = 20;

    public interface Sampler {
        void sample(ServerState state, int samples) throws IOException, InterruptedException;
    }

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Samples of each operation at each size, on a warm server.")
    private int samples = 300;

    @Option(names = "--restart-samples", paramLabel = "N", description = "The same, just after a restart.")
    private int restartSamples = 24;

    @Option(
            names = "--warm-up-rounds",
            paramLabel = "N",
            description = "Rounds on an unrelated contract before the warm samples.")
    private int warmUp = 500;

    public long samplesInAll() {
        return (long) samples + restartSamples;
    }

    /** Samples just after a restart, and again once the unrelated traffic has warmed the server up. */
    public void take(
            ServerProcess server, Comparison comparison, List<Supplier<Probe>> traffic, Stages stages, Sampler sampler)
            throws IOException, InterruptedException {
        stages.announce("Restarting");
        server.restart();
        stages.announce("Measuring after the restart");
        comparison.rehearse(CLASS_LOADING, traffic);
        sampler.sample(ServerState.Restarted, restartSamples);

        stages.announce("Warming up");
        comparison.rehearse(warmUp, traffic);
        stages.announce("Measuring warm");
        sampler.sample(ServerState.Warm, samples);
    }
}
