package dev.bursar.invoice.api;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The last so many days, both ends included. */
public enum ReportPeriod {
    Daily(1),
    Weekly(7),
    Monthly(30),
    Quarterly(90),
    Yearly(365),
    AllTime(0);

    private final long days;

    ReportPeriod(long days) {
        this.days = days;
    }

    /** Null for all time. */
    public @Nullable Instant start(Instant now) {
        return this == AllTime ? null : now.minus(Duration.ofDays(days));
    }
}
