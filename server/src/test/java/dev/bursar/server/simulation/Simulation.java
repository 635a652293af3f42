package dev.bursar.server.simulation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** The long run behind {@code bin/simulate}: episodes with consecutive seeds, one on each core. */
public final class Simulation {
    private static final int EPISODE_COMMANDS = 10_000;

    private Simulation() {}

    public static void main(String[] arguments) throws InterruptedException {
        if (arguments.length > 2 || !Arrays.stream(arguments).allMatch(argument -> argument.matches("\\d{1,18}"))) {
            System.err.println("Usage: bin/simulate [commands] [seed]");
            System.exit(2);
        }
        long commands = arguments.length > 0 ? Long.parseLong(arguments[0]) : 100_000;
        long seed = arguments.length > 1 ? Long.parseLong(arguments[1]) : new Random().nextInt(1_000_000_000);
        long start = System.nanoTime();
        Coverage coverage = new Coverage();
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<Future<?>> episodes = new ArrayList<>();
        for (long left = commands; left > 0; left -= EPISODE_COMMANDS) {
            Episode episode = new Episode(seed + episodes.size(), (int) Math.min(left, EPISODE_COMMANDS));
            episodes.add(cores.submit(() ->
                    System.out.printf("Seed %d passed, with the log %s%n", episode.seed(), episode.run(coverage))));
        }
        int failures = 0;
        for (Future<?> episode : episodes) {
            try {
                episode.get();
            } catch (ExecutionException e) {
                failures++;
                e.getCause().printStackTrace(System.err);
            }
        }
        System.out.printf(
                "%s%n%d of %d episodes failed, in %d s%n",
                coverage.report(),
                failures,
                episodes.size(),
                Duration.ofNanos(System.nanoTime() - start).toSeconds());
        System.exit(failures == 0 ? 0 : 1);
    }
}
