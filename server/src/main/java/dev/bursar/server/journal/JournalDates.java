package dev.bursar.server.journal;

import dev.bursar.core.api.Limits;
import dev.bursar.core.log.ClockResets;
import dev.bursar.core.log.Moment;
import dev.bursar.core.log.Stamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** The days of a zone. Along the log they never fall, which hledger relies on. */
record JournalDates(ZoneId zone, ClockResets resets) {
    private static final LocalDate FIRST = LocalDate.of(0, 1, 1);
    private static final LocalDate LAST = LocalDate.of(9999, 12, 31);

    LocalDate of(Stamp stamp) {
        return of(resets.madeAt(Moment.of(stamp)));
    }

    LocalDate of(Instant time) {
        LocalDate shown = LocalDate.ofInstant(time, zone);
        // A day that has begun goes on, even where clocks are put back across midnight.
        LocalDate date = time.isAfter(lastSecondOf(shown)) ? shown.plusDays(1) : shown;
        return date.isBefore(FIRST) ? FIRST : date.isAfter(LAST) ? LAST : date;
    }

    Instant lastSecondOf(LocalDate date) {
        return date.isBefore(LAST)
                ? date.plusDays(1).atStartOfDay(zone).toInstant().minusSeconds(1)
                : Limits.LAST_TIME;
    }
}
