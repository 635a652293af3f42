package dev.bursar.server.console;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A stretch of time, laid from 0 to 1 along a chart. */
public record TimeAxis(Instant start, Instant end) {
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("d MMM uu", Locale.ENGLISH).withZone(ZoneOffset.UTC);

    public Instant at(double along) {
        return start.plusSeconds(Math.round(along * secondsTo(end)));
    }

    /** A time outside the stretch is at its nearer end. */
    public double along(Instant time) {
        return Math.max(0, Math.min(1, secondsTo(time) / secondsTo(end)));
    }

    public String tick(double along) {
        return DAY.format(at(along));
    }

    private double secondsTo(Instant time) {
        return (double) Duration.between(start, time).toSeconds();
    }
}
