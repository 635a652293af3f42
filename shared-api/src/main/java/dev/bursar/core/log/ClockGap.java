package dev.bursar.core.log;

import static dev.bursar.core.api.CommonError.ClockWrong;

import dev.bursar.core.api.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** The time of the log's last event, against the wall clock's. */
public record ClockGap(Instant logTime, Instant wallTime) {
    /** Room for the clocks of several nodes to differ, and for one to be corrected. */
    private static final Duration TOLERATED = Duration.ofMinutes(5);

    public static ClockGap between(Instant logTime, Clock wall) {
        return new ClockGap(logTime, wall.instant().truncatedTo(ChronoUnit.SECONDS));
    }

    public long aheadSeconds() {
        return Math.max(0, logTime.getEpochSecond() - wallTime.getEpochSecond());
    }

    /** If so, the clock is wrong now, or was when that event was stamped. */
    public boolean isTooWide() {
        return aheadSeconds() > TOLERATED.toSeconds();
    }

    public Instant later() {
        return wallTime.isBefore(logTime) ? logTime : wallTime;
    }

    public Refusal refusal() {
        return new Refusal(
                ClockWrong,
                "The log has reached %s, but this node's clock says %s, so no command runs. If the clock is wrong, correct it."
                        + " If it is right, the admin sends POST /v1/system/reset-clock.",
                logTime,
                wallTime);
    }
}
