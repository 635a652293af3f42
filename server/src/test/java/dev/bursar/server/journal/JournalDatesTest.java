package dev.bursar.server.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.log.Caller;
import dev.bursar.core.log.ClockResets;
import dev.bursar.core.log.Moment;
import dev.bursar.core.log.Stamp;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;

class JournalDatesTest {
    @Test
    void aDayGoesOnWhenClocksArePutBackAcrossMidnight() {
        JournalDates dates = new JournalDates(ZoneId.of("America/St_Johns"), ClockResets.NONE);
        assertThat(dates.of(Instant.parse("2010-11-07T02:29:59Z"))).isEqualTo("2010-11-06");
        assertThat(dates.of(Instant.parse("2010-11-07T02:30:00Z"))).isEqualTo("2010-11-07");
        // The clocks there show 23:15 on the 6th.
        assertThat(dates.of(Instant.parse("2010-11-07T02:45:00Z"))).isEqualTo("2010-11-07");
    }

    @Test
    void anEventFromAClockThatRanAheadIsDatedAtTheReset() {
        Moment reset = new Moment(9, Instant.parse("2030-01-05T00:00:00Z"));
        JournalDates dates = new JournalDates(ZoneId.of("UTC"), ClockResets.NONE.and(reset));
        Caller ada = new Caller(new PartyId("ada"), null, null);
        Instant ahead = Instant.parse("2040-01-01T00:00:00Z");
        assertThat(dates.of(new Stamp(8, "/system", ahead, ada))).isEqualTo("2030-01-05");
        assertThat(dates.of(new Stamp(10, "/system", ahead, ada))).isEqualTo("2040-01-01");
    }
}
