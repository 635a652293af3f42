package dev.bursar.core.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.ledger.api.LedgerQuery.ListMovements;
import dev.bursar.ledger.api.TimeSpan;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeSpanBindingTest {
    @ParameterizedTest
    @CsvSource({
        "2030-01-31, UTC, 2030-01-31T00:00:00Z, 2030-01-31T23:59:59Z",
        "2030-03-31, Europe/Berlin, 2030-03-30T23:00:00Z, 2030-03-31T21:59:59Z",
        "2030-10-27, Europe/Berlin, 2030-10-26T22:00:00Z, 2030-10-27T22:59:59Z",
        "2030-01-31, Etc/GMT 5, 2030-01-31T05:00:00Z, 2030-02-01T04:59:59Z",
        "2030-01-31T12:00:00 02:00, Asia/Tokyo, 2030-01-31T10:00:00Z, 2030-01-31T10:00:00Z"
    })
    void aDateIsAWholeDayInItsZoneAndATimeIsItself(String end, String zone, Instant first, Instant last) {
        assertThat(span(end, zone)).extracting(TimeSpan::from, TimeSpan::to).containsExactly(first, last);
    }

    @ParameterizedTest
    @CsvSource({
        "2030-02-30, UTC",
        "31.01.2030, UTC",
        "2030-01-31T12:00, UTC",
        "2030-01-31, +01:00",
        "2030-01-31, Berlin"
    })
    void anythingElseIsMalformed(String end, String zone) {
        assertThatThrownBy(() -> span(end, zone)).hasMessage("MalformedRequest");
    }

    private static TimeSpan span(String end, String zone) {
        ListMovements query =
                Binder.bind(ListMovements.class, Map.of("asset", "USD", "from", end, "to", end, "zone", zone));
        return TimeSpan.of(query.from(), query.to(), query.zone());
    }
}
