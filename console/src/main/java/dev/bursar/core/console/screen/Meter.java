package dev.bursar.core.console.screen;

import dev.bursar.core.api.Amount;
import java.math.BigInteger;

/**
 * How much of a whole is done or used.
 *
 * @param words the same in exact figures
 */
public record Meter(String label, long thousandths, String words, Tone tone) implements Part {
    private static final BigInteger WHOLE = BigInteger.valueOf(1_000);

    public static Meter of(String label, BigInteger part, BigInteger whole, String words, Tone tone) {
        return new Meter(
                label,
                whole.signum() <= 0
                        ? 0
                        : part.multiply(WHOLE)
                                .divide(whole)
                                .min(WHOLE)
                                .max(BigInteger.ZERO)
                                .longValue(),
                words,
                tone);
    }

    public static Meter of(String label, Amount part, Amount whole, String words, Tone tone) {
        return of(label, part.value(), whole.value(), words, tone);
    }
}
