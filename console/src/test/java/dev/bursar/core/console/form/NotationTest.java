package dev.bursar.core.console.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.present.Currency;
import dev.bursar.ledger.api.AssetId;
import java.math.BigInteger;
import java.time.ZoneId;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class NotationTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    @Property(seed = "22")
    void anAmountIsReadAsItWasWritten(
            @ForAll @BigRange(min = "0", max = "170141183460469231731687303715884105727") BigInteger minor,
            @ForAll @IntRange(max = 18) int decimals) {
        Notation money = Notation.money(new Currency(new AssetId("X"), decimals));
        assertThat(read(money, money.writer().apply(new Amount(minor)))).isEqualTo(minor.toString());
    }

    @Property(seed = "22")
    void soAreARateAndADuration(@ForAll @LongRange(max = 4_000_000_000L) long value) {
        assertThat(read(Notation.percent(), Notation.percent().writer().apply(new Bps(value))))
                .isEqualTo(Long.toString(value));
        assertThat(read(Notation.duration(), Notation.duration().writer().apply(value)))
                .isEqualTo(Long.toString(value));
    }

    @Test
    void sixtyIsSixtyPercent() {
        assertThat(read(Notation.percent(), "60")).isEqualTo("6000");
        assertThat(read(Notation.percent(), "0.25 %")).isEqualTo("25");
        assertThatThrownBy(() -> read(Notation.percent(), "0.125")).isInstanceOf(Refusal.class);
    }

    @Test
    void aDayRunsToItsLastSecondInTheReadersZone() {
        assertThat(read(Notation.startOfDay(BERLIN), "2030-03-31")).isEqualTo("2030-03-30T23:00:00Z");
        assertThat(read(Notation.endOfDay(BERLIN), "2030-03-31")).isEqualTo("2030-03-31T21:59:59Z");
        assertThat(read(Notation.time(BERLIN), "2030-07-01T12:00")).isEqualTo("2030-07-01T10:00:00Z");
        assertThat(read(Notation.time(BERLIN), "2030-07-01T12:00:00Z")).isEqualTo("2030-07-01T12:00:00Z");
    }

    private static String read(Notation notation, String typed) {
        return notation.reader().apply(typed).asString();
    }
}
