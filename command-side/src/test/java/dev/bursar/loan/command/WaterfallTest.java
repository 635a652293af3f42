package dev.bursar.loan.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WaterfallTest {
    @Property(seed = "3", tries = 500)
    void vouchersThenReservesThenLendersBearExactlyThePrincipal(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = random.nextBoolean() ? 4 : 120;
        List<Amount> covers = Stream.generate(() -> new Amount(new BigInteger(bits, random)))
                .limit(1L + random.nextInt(6))
                .toList();
        Amount principal = new Amount(new BigInteger(bits + 2, random).add(BigInteger.ONE));
        Amount reserves = new Amount(new BigInteger(bits, random));
        Amount cover = Amount.sum(covers, each -> each);

        Waterfall losses = Waterfall.of(principal, covers, reserves);

        assertThat(losses.voucherLoss()).isEqualTo(cover.min(principal));
        assertThat(losses.reserveLoss()).isEqualTo(reserves.min(principal.minus(losses.voucherLoss())));
        assertThat(losses.voucherLoss().plus(losses.reserveLoss()).plus(losses.lenderLoss()))
                .isEqualTo(principal);
        for (int i = 0; i < covers.size(); i++) {
            Amount own = covers.get(i);
            Amount part = new Amount(principal
                    .value()
                    .multiply(own.value())
                    .divide(cover.max(principal).value()));
            assertThat(losses.voucherLosses().get(i)).isBetween(part, own.min(part.plus(Amount.of(1))));
        }
    }

    @Example
    void unitsLeftOverGoToTheOldestVouchesThatHaveCover() {
        assertThat(Waterfall.of(Amount.of(11), amounts(0, 5, 0, 5, 5), Amount.of(9)))
                .isEqualTo(new Waterfall(amounts(0, 4, 0, 4, 3), Amount.ZERO, Amount.ZERO));
    }

    private static List<Amount> amounts(long... values) {
        return Arrays.stream(values).mapToObj(Amount::of).toList();
    }
}
