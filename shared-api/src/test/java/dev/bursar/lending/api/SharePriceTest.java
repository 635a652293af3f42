package dev.bursar.lending.api;

import static dev.bursar.loan.api.LoanError.DepositTooSmall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Refusal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SharePriceTest {
    @Property(seed = "1", tries = 300)
    void noSequenceOfMovesGainsFromRoundingOrLowersAnotherValue(@ForAll long seed) {
        Random random = new Random(seed);
        Amount assets = upTo(80, random);
        Shares[] held = {shares(upTo(100, random)), Shares.NONE, Shares.NONE};
        SharePrice price = new SharePrice(assets, held[0]);
        Amount paidIn = Amount.ZERO;
        for (int step = 0; step < 40; step++) {
            int mover = 1 + random.nextInt(2);
            Amount value = price.valueOf(held[mover]);
            Amount money;
            Amount count;
            if (value.isPositive() && random.nextBoolean()) {
                money = value.min(upTo(20, random)).negate();
                count = price.burn(money.negate(), held[mover]).negate();
            } else {
                money = upTo(20, random);
                if (roundingCostsAUnit(money, price)) {
                    continue;
                }
                count = price.mint(money, DepositTooSmall);
            }
            SharePrice next =
                    new SharePrice(price.totalAssets().plus(money), price.all().plus(count));
            for (Shares other : List.of(held[0], held[3 - mover])) {
                assertThat(next.valueOf(other)).isGreaterThanOrEqualTo(price.valueOf(other));
            }
            held[mover] = held[mover].plus(count);
            paidIn = paidIn.plus(money);
            price = next;
            assertThat(held[mover].count()).isGreaterThanOrEqualTo(Amount.ZERO);
            assertThat(price.valueOf(held[mover])).isLessThanOrEqualTo(value.plus(money));
            assertThat(price.valueOf(held[1]).plus(price.valueOf(held[2]))).isLessThanOrEqualTo(paidIn);
        }
    }

    @Example
    void aDepositIsRefusedOnceRoundingCostsAWholeUnit() {
        SharePrice price = new SharePrice(Amount.of(100), shares(Amount.of(10)));
        assertThat(price.mint(Amount.of(20), DepositTooSmall)).isEqualTo(Amount.of(2));
        assertThatThrownBy(() -> price.mint(Amount.of(21), DepositTooSmall)).isInstanceOf(Refusal.class);
    }

    @Example
    void burningRoundsUpAndTheWholeValueTakesEveryShare() {
        SharePrice price = new SharePrice(Amount.of(3), shares(Amount.of(100)));
        assertThat(price.burn(Amount.of(1), shares(Amount.of(90)))).isEqualTo(Amount.of(34));
        assertThat(price.burn(Amount.of(2), shares(Amount.of(90)))).isEqualTo(Amount.of(90));
    }

    @Example
    void sharesThatLostAllBackingAreWorthNothingAfterANewDeposit() {
        Shares old = shares(Amount.of(100));
        Shares none = old.backedBy(Amount.ZERO);
        Amount minted = new SharePrice(Amount.ZERO, none).mint(Amount.of(5), DepositTooSmall);
        assertThat(minted).isEqualTo(Amount.of(5_000_000));
        assertThat(new SharePrice(Amount.of(5), none.plus(minted)).valueOf(old.plus(minted)))
                .isEqualTo(Amount.ZERO);
    }

    private static boolean roundingCostsAUnit(Amount deposit, SharePrice price) {
        BigInteger all = price.all().count().value();
        return deposit.value().multiply(all).mod(price.totalAssets().value()).compareTo(all) >= 0;
    }

    private static Shares shares(Amount count) {
        return Shares.NONE.plus(count);
    }

    private static Amount upTo(int bits, Random random) {
        return new Amount(new BigInteger(random.nextInt(bits), random).add(BigInteger.ONE));
    }
}
