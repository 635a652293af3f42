package dev.bursar.core.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Id;
import java.math.BigInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

/** The short cuts on every command's path agree with the plain way. */
class QuickScalarsTest {
    @Property(seed = "1")
    void anIdIsWhatItsPatternSays(
            @ForAll
                    @Chars({'a', 'z', 'A', 'Z', '0', '9', '.', '_', '-', '/', ':', '@', '[', '`', '{', 'é'})
                    @StringLength(max = 3)
                    String text) {
        assertThat(Id.isWellFormed(text)).isEqualTo(Id.PATTERN.matcher(text).matches());
    }

    @Example
    void anIdHasAtMost64Characters() {
        assertThat(Id.isWellFormed("a".repeat(64))).isTrue();
        assertThat(Id.isWellFormed("a".repeat(65))).isFalse();
    }

    @Property(seed = "1")
    void anAmountIsWrittenInFullOnEitherSideOfALong(
            @ForAll @IntRange(min = 60, max = 66) int bits,
            @ForAll @IntRange(min = -2, max = 2) int off,
            @ForAll boolean negative) {
        BigInteger size = BigInteger.TWO.pow(bits).add(BigInteger.valueOf(off));
        BigInteger value = negative ? size.negate() : size;

        assertThat(Json.MAPPER.writeValueAsString(new Amount(value))).isEqualTo("\"" + value + "\"");
    }
}
