package dev.bursar.invoice.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class NormalisedTest {
    @Property(seed = "7")
    void textIsStrippedAndLowerCased(
            @ForAll @Chars({' ', '\t', '\n', '\r', '\u2003', 'I', 'a', 'É', '-', '7'}) String text) {
        assertThat(Normalised.of(text)).isEqualTo(text.strip().toLowerCase(Locale.ROOT));
    }

    @Test
    void aNoBreakSpaceIsWhiteSpace() {
        assertThat(Normalised.of("\u00a0INV 1\u00a0")).isEqualTo("inv 1");
    }
}
