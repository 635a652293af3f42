package dev.bursar.server.offering;

import static java.math.RoundingMode.FLOOR;
import static java.math.RoundingMode.HALF_UP;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** One deposit, with its own copy of the weight of every holder that has yet to claim it. */
final class ModelPeriod {
    final long id;
    final BigInteger amount;
    final Instant depositedAt;
    final String mode;
    final Map<String, Long> unclaimed = new HashMap<>();
    BigInteger paid = BigInteger.ZERO;
    BigInteger reserved;
    BigInteger reclaimed = BigInteger.ZERO;
    boolean claimed;
    Instant voidableUntil;
    private final BigDecimal total;

    ModelPeriod(long id, BigInteger amount, Instant depositedAt, String mode, ModelShares shares) {
        this.id = id;
        this.amount = amount;
        this.depositedAt = depositedAt;
        this.mode = mode;
        total = BigDecimal.valueOf(shares.terms.total());
        shares.weights.forEach((holder, weight) -> {
            if (weight > 0) {
                unclaimed.put(holder, weight);
            }
        });
        reserved = amount.min(need());
    }

    BigInteger payout(String holder) {
        long weight = unclaimed.get(holder);
        if (mode.equals("Truncation")) {
            return floor(exact(weight));
        }
        BigInteger othersFloor = floor(exact(unclaimedWeight() - weight));
        return exact(weight).divide(total, 0, HALF_UP).toBigInteger().min(reserved.subtract(othersFloor));
    }

    BigInteger settle(String holder) {
        BigInteger payout = payout(holder);
        long weight = unclaimed.remove(holder);
        paid = paid.add(payout);
        claimed = true;
        reserved = reserved.subtract(payout).min(need());
        assertThat(payout).as("a holder gets at least its floor").isGreaterThanOrEqualTo(floor(exact(weight)));
        assertThat(paid).as("a period pays at most its deposit").isLessThanOrEqualTo(amount);
        return payout;
    }

    BigInteger surplus() {
        return amount.subtract(paid).subtract(reserved);
    }

    private BigInteger need() {
        BigDecimal need = exact(unclaimedWeight());
        if (mode.equals("RoundHalfUp")) {
            BigDecimal halfEach = new BigDecimal("0.5").multiply(BigDecimal.valueOf(unclaimed.size()));
            need = need.add(halfEach.multiply(total));
        }
        return floor(need);
    }

    private long unclaimedWeight() {
        return unclaimed.values().stream().mapToLong(Long::longValue).sum();
    }

    /** A weight's part of the deposit, not yet divided by the total. */
    private BigDecimal exact(long weight) {
        return new BigDecimal(amount).multiply(BigDecimal.valueOf(weight));
    }

    private BigInteger floor(BigDecimal undivided) {
        return undivided.divide(total, 0, FLOOR).toBigInteger();
    }
}
