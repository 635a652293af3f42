package dev.bursar.server.offering;

import java.math.BigInteger;
import java.util.Random;

/** Seeded choices, biased towards edges. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        random = new Random(seed);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int times) {
        return below(times) == 0;
    }

    @SafeVarargs
    final <T> T oneOf(T... choices) {
        return choices[below(choices.length)];
    }

    String holder() {
        return Terms.HOLDERS.get(below(Terms.HOLDERS.size()));
    }

    long weight(long total, long room) {
        return switch (below(12)) {
            case 0 -> oneOf(-1L, total + 1, room + 1);
            case 1, 2 -> 0;
            case 3 -> room;
            case 4, 5 -> 1;
            case 6, 7 -> total / oneOf(2, 4, 8);
            default -> random.nextLong(room + 1);
        };
    }

    BigInteger amount() {
        return switch (below(16)) {
            case 0 -> oneOf(BigInteger.ZERO, BigInteger.ONE.negate(), Wire.MAX_AMOUNT);
            case 1, 2 -> new BigInteger(oneOf(63, 64, 120, 125), random);
            case 3, 4, 5, 6 -> new BigInteger(17, random);
            default -> BigInteger.valueOf(1 + below(12));
        };
    }

    /** Mostly from a range small enough to repeat, and at times up to the largest allowed. */
    long periodId(int range) {
        return oneIn(5) ? oneOf(-1L, 0L, Wire.MAX_COUNT, random.nextLong(Wire.MAX_COUNT)) : below(range);
    }
}
