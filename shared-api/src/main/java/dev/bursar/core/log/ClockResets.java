package dev.bursar.core.log;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * The places where the log's time went back. An event that was stamped later than a reset which follows it counts as
 * made at that reset. Counted so, times never fall along the log.
 */
public record ClockResets(List<Moment> resets) {
    public static final ClockResets NONE = new ClockResets(List.of());

    public ClockResets and(Moment reset) {
        return new ClockResets(Stream.concat(resets.stream(), Stream.of(reset)).toList());
    }

    public Instant madeAt(Moment stamped) {
        Instant time = stamped.time();
        for (Moment reset : resets) {
            if (reset.position() > stamped.position()) {
                time = Moment.noLaterThan(reset.time(), time);
            }
        }
        return time;
    }
}
