package dev.bursar.bench.load;

import java.time.Duration;

/** A load's result. Its clock runs on after the last reply, until the read models have caught up. */
public record Throughput(Tally tally, Duration sending, Duration catchingUp) {

    /** Warms the server up with the load, then measures it, and checks the books after each. */
    public static Throughput measure(int port, Load load, Books books, Timing timing) throws InterruptedException {
        System.err.println("  " + load.name() + ": warming up");
        run(port, load, books, timing.warmUp());
        System.err.println("  " + load.name() + ": measuring");
        return run(port, load, books, timing.measured());
    }

    /** Gives a new server's compiler its time, which on two busy cores is over a minute. */
    public static void warmJit(int port, Load load, Books books, Timing timing) throws InterruptedException {
        System.err.println("  Warming up the JIT compiler");
        run(port, load, books, timing.jitWarmUp());
    }

    private static Throughput run(int port, Load load, Books books, Duration duration) throws InterruptedException {
        long positionBefore = books.position();
        long start = System.nanoTime();
        Tally tally = ClosedLoop.run(port, load, duration);
        long sent = System.nanoTime();
        books.awaitReadModels();
        long caughtUp = System.nanoTime();
        books.check(positionBefore + tally.commands());
        return new Throughput(tally, Duration.ofNanos(sent - start), Duration.ofNanos(caughtUp - sent));
    }

    public double commandsPerSecond() {
        return tally.commands() * 1e9 / sending.plus(catchingUp).toNanos();
    }
}
