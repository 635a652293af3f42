package dev.bursar.bench.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The times of one operation at one size, in the order taken. */
public final class Samples {

    private record Sample(Duration reply, Duration caughtUp) {}

    private final List<Sample> samples = new ArrayList<>();

    void add(Duration reply, Duration catchingUp) {
        samples.add(new Sample(reply, reply.plus(catchingUp)));
    }

    public int count() {
        return samples.size();
    }

    public Duration first() {
        return samples.get(0).reply();
    }

    /** The median time to the reply. */
    public Duration median() {
        return medianOf(Sample::reply);
    }

    /** The median time until the read model has caught up too, which shows work that the reply did not wait for. */
    public Duration medianCaughtUp() {
        return medianOf(Sample::caughtUp);
    }

    private Duration medianOf(Function<Sample, Duration> time) {
        List<Duration> sorted = samples.stream().map(time).sorted().toList();
        return sorted.get((count() - 1) / 2).plus(sorted.get(count() / 2)).dividedBy(2);
    }
}
