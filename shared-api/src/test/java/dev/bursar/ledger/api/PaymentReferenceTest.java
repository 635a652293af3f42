package dev.bursar.ledger.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class PaymentReferenceTest {
    private static final long LAST_POSITION = 1L << 48;
    private static final String LETTERS_AND_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    @Test
    void theCheckUsedHereAgreesWithTheStandardsExample() {
        assertThat(isValid("RF18539007547034")).isTrue();
        assertThat(isValid("RF19539007547034")).isFalse();
        assertThat(isValid("RF18539007547043")).isFalse();
    }

    /** Payers keep references in standing orders, so these may never change. */
    @Test
    void aPositionsReferenceIsFixedForGood() {
        assertThat(PaymentReference.of(1)).isEqualTo("RF49KRVQKEBZ99Y1");
        assertThat(PaymentReference.of(1_000_000)).isEqualTo("RF11ZMFBD3JBHCJ0");
    }

    @Property(seed = "1")
    void aReferenceIsValidAndStandsForItsPosition(@ForAll @LongRange(min = 1, max = LAST_POSITION) long position) {
        String reference = PaymentReference.of(position);

        assertThat(reference).matches("RF[0-9]{2}[0-9A-Z]{12}");
        assertThat(isValid(reference)).isTrue();
        assertThat(PaymentReference.positionsIn(reference)).containsExactly(position);
    }

    @Property(seed = "2")
    void itIsFoundThroughSpacesCaseAndTouchingText(
            @ForAll @LongRange(min = 1, max = LAST_POSITION) long position, @ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("Rechnung7rf12");
        PaymentReference.of(position)
                .chars()
                .mapToObj(Character::toString)
                .forEach(letter -> text.append(random.nextBoolean() ? letter : letter.toLowerCase(Locale.ROOT))
                        .append(List.of("", "", " ", "\r\n").get(random.nextInt(4))));

        assertThat(PaymentReference.positionsIn(text + "2030thanks")).contains(position);
    }

    @Test
    void eachReferenceInATextIsFoundOnce() {
        assertThat(PaymentReference.positionsIn(
                        PaymentReference.of(7) + PaymentReference.of(8) + PaymentReference.of(7)))
                .containsExactly(7L, 8L);
    }

    @Test
    void aDigitForALetterThatTheCheckDigitsMissIsNotAccepted() {
        assertThat(isValid("RF49KR4QKEBZ99Y1")).isTrue();
        assertThat(PaymentReference.positionsIn("RF49KR4QKEBZ99Y1")).isEmpty();
    }

    @Property(seed = "3", tries = 50)
    void aChangedLetterIsNeverAccepted(@ForAll @LongRange(min = 1, max = LAST_POSITION) long position) {
        String reference = PaymentReference.of(position);
        for (int place = 0; place < reference.length(); place++) {
            for (int letter = 0; letter < LETTERS_AND_DIGITS.length(); letter++) {
                StringBuilder changed = new StringBuilder(reference);
                changed.setCharAt(place, LETTERS_AND_DIGITS.charAt(letter));
                if (!reference.contentEquals(changed)) {
                    assertThat(PaymentReference.positionsIn(changed.toString()))
                            .as("%s for %s", changed, reference)
                            .isEmpty();
                }
            }
        }
    }

    /** ISO 11649: with its first four characters moved to the end, and A as 10, it leaves 1 when divided by 97. */
    private static boolean isValid(String reference) {
        return (reference.substring(4) + reference.substring(0, 4))
                        .chars()
                        .map(LETTERS_AND_DIGITS::indexOf)
                        .reduce(0, (rest, value) -> (rest * (value < 10 ? 10 : 100) + value) % 97)
                == 1;
    }
}
