package dev.bursar.ledger.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.TimeOrDate;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DayRangeTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    @Test
    void aMonthRunsFromItsFirstDayToItsLast() {
        assertThat(DayRange.of(YearMonth.of(2032, 2), BERLIN).parameters())
                .isEqualTo(Map.of("from", "2032-02-01", "to", "2032-02-29", "zone", "Europe/Berlin"));
    }

    @Test
    void aLastEndWithoutSecondsTakesInItsWholeMinute() {
        assertThat(DayRange.end("2030-01-31T23:59", true, BERLIN))
                .contains(new TimeOrDate.ExactTime(Instant.parse("2030-01-31T22:59:59Z")));
        assertThat(DayRange.end("2030-01-31T23:59:00Z", true, BERLIN))
                .contains(new TimeOrDate.ExactTime(Instant.parse("2030-01-31T23:59:00Z")));
    }

    @Test
    void whatIsNoDateIsNotRead() {
        assertThat(List.of("", "soon", "2030-02-30", "+999999999-12-31", "2030-01-31T25:00"))
                .allSatisfy(text -> assertThat(DayRange.end(text, true, BERLIN)).isEmpty());
    }
}
