package dev.bursar.bench.load;

import java.time.Duration;
import java.util.List;

/** A load's result. Its clock runs on after the last reply, until the read models have caught up. */
public record Throughput(Tally tally, Duration sending, Duration catchingUp) {
    /** Warms the server up with the load, then measures it, and checks the books after each. */
    public static Throughput measure(List<Integer> ports, Load load, Books books, Timing timing)
            throws InterruptedException {
        run(ports, load, books, timing.warmUp());
        return run(ports, load, books, timing.measured());
    }

    public static Throughput run(List<Integer> ports, Load load, Books books, Duration duration)
            throws InterruptedException {
        long positionBefore = books.position();
        long start = System.nanoTime();
        Tally tally = ClosedLoop.run(ports, load, duration);
        long sent = System.nanoTime();
        books.awaitReadModels();
        long caughtUp = System.nanoTime();
        books.check(positionBefore + tally.commands());
        return new Throughput(tally, Duration.ofNanos(sent - start), Duration.ofNanos(caughtUp - sent));
    }

    /** Refused commands count: they were judged and answered. */
    public double commandsPerSecond() {
        return (tally.commands() + tally.refusals())
                * 1e9
                / sending.plus(catchingUp).toNanos();
    }
}
