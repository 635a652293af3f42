package dev.bursar.core.api;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** One end of a span: a time, or a date that stands for a whole day in some zone. */
public sealed interface TimeOrDate {
    Instant firstSecond(ZoneId zone);

    Instant lastSecond(ZoneId zone);

    record ExactTime(Instant time) implements TimeOrDate {
        @Override
        public Instant firstSecond(ZoneId zone) {
            return time;
        }

        @Override
        public Instant lastSecond(ZoneId zone) {
            return time;
        }
    }

    record WholeDay(LocalDate date) implements TimeOrDate {
        @Override
        public Instant firstSecond(ZoneId zone) {
            return date.atStartOfDay(zone).toInstant();
        }

        @Override
        public Instant lastSecond(ZoneId zone) {
            return date.plusDays(1).atStartOfDay(zone).toInstant().minusSeconds(1);
        }
    }
}
