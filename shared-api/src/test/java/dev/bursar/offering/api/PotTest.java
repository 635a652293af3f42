package dev.bursar.offering.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PotTest {
    @ParameterizedTest
    @CsvSource({
        "1000, 10000, 6000 2500, Truncation, 600 250, 150",
        "100, 3, 1 1 1, Truncation, 33 33 33, 0",
        "101, 10000, 5000 5000, RoundHalfUp, 51 50, 0",
        "10, 10000, 2500 1200, RoundHalfUp, 3 1, 6"
    })
    void paysTheWorkedExamples(
            long deposit, long total, String weights, RoundingMode mode, String paid, long unreserved) {
        long[] held =
                Arrays.stream(weights.split(" ")).mapToLong(Long::parseLong).toArray();
        Pot pot = Pot.of(Amount.of(deposit), mode, total, LongStream.of(held).sum(), held.length);
        assertThat(pot.reserved()).isEqualTo(Amount.of(deposit - unreserved));

        var payouts = new StringJoiner(" ");
        for (long weight : held) {
            Settlement settled = pot.settle(1, Amount.of(deposit), weight);
            payouts.add(settled.payout().toString());
            pot = pot.after(settled);
        }
        assertThat(payouts).hasToString(paid);
    }

    @Property(seed = "2")
    void paysEveryoneTheirFloorAndNeverMoreThanWasDeposited(
            @ForAll long seed, @ForAll RoundingMode mode, @ForAll @IntRange(min = 1, max = 127) int bits) {
        var random = new Random(seed);
        var deposit = new Amount(new BigInteger(bits, random).max(BigInteger.ONE));
        long[] held = random.longs(1 + random.nextInt(12), 1, 2L << random.nextInt(48))
                .toArray();
        long allocated = LongStream.of(held).sum();
        long total = allocated + (random.nextBoolean() ? 0 : random.nextInt(1000));

        Pot pot = Pot.of(deposit, mode, total, allocated, held.length);
        assertThat(pot.reserved()).isLessThanOrEqualTo(deposit);
        for (long weight : held) {
            Settlement settled = pot.settle(1, deposit, weight);
            assertThat(settled.payout()).isBetween(deposit.fraction(weight, total), mode.share(deposit, weight, total));
            assertThat(settled.reserved()).isBetween(Amount.ZERO, pot.reserved().minus(settled.payout()));
            pot = pot.after(settled);
        }
        assertThat(pot.reserved()).isEqualTo(Amount.ZERO);
    }
}
