package dev.bursar.bench.offerings;

import java.math.BigInteger;

/**
 * An offering's holders, and whose turn it is. Turns stride over the whole range, and reach everyone before anyone
 * twice. Among an even number, those who read never claim, so every period is pending for them at any size.
 */
final class Holders {

    private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

    private final String prefix;
    private final int count;
    private final long stride;
    private long reads;
    private long claims;

    Holders(String prefix, int count) {
        this.prefix = prefix;
        this.count = count;
        long candidate = Math.round(count * GOLDEN_SECTION);
        while (!BigInteger.valueOf(candidate).gcd(BigInteger.valueOf(count)).equals(BigInteger.ONE)) {
            candidate++;
        }
        stride = candidate;
    }

    int count() {
        return count;
    }

    String id(int index) {
        return prefix + "." + index;
    }

    String nextReader() {
        return atTurn(2 * reads++);
    }

    String nextClaimant() {
        return atTurn(2 * claims++ + 1);
    }

    private String atTurn(long turn) {
        return id((int) (turn * stride % count));
    }
}
