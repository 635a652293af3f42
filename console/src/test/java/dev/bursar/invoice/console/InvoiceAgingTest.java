package dev.bursar.invoice.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class InvoiceAgingTest {
    private static final Instant DUE = Instant.parse("2030-01-31T00:00:00Z");

    @Test
    void theDueSecondIsNotLate() {
        assertThat(InvoiceAging.ageOf(DUE, DUE)).isZero();
        assertThat(InvoiceAging.ageOf(DUE, DUE.plusSeconds(1))).isEqualTo(1);
    }

    @Test
    void anAgeIncludesItsLastSecond() {
        Instant thirtyDays = DUE.plus(Duration.ofDays(30));
        assertThat(InvoiceAging.ageOf(DUE, thirtyDays)).isEqualTo(1);
        assertThat(InvoiceAging.ageOf(DUE, thirtyDays.plusSeconds(1))).isEqualTo(2);
    }

    @Test
    void theLastAgeHasNoEnd() {
        assertThat(InvoiceAging.ageOf(DUE, DUE.plus(Duration.ofDays(900)))).isEqualTo(4);
    }
}
