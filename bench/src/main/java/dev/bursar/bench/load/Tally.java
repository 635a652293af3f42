package dev.bursar.bench.load;

import java.time.Duration;
import org.HdrHistogram.Histogram;

/** What became of the requests of one connection, or of several added up. */
public final class Tally {

    private final Histogram latencyNanos = new Histogram(3);
    private long commands;
    private long overloads;
    private long refusals;

    void acknowledged(int commandCount, long nanos) {
        commands += commandCount;
        latencyNanos.recordValue(nanos);
    }

    void refused() {
        refusals++;
    }

    long refusals() {
        return refusals;
    }

    void overloaded() {
        overloads++;
    }

    void add(Tally other) {
        commands += other.commands;
        overloads += other.overloads;
        refusals += other.refusals;
        latencyNanos.add(other.latencyNanos);
    }

    /** The commands that the server acknowledged. */
    public long commands() {
        return commands;
    }

    /** The replies that were {@code Overloaded}. */
    public long overloads() {
        return overloads;
    }

    /** A request's time from its first sending to its acknowledgement, retries included. */
    public Duration latencyAt(double percentile) {
        return Duration.ofNanos(latencyNanos.getValueAtPercentile(percentile));
    }
}
