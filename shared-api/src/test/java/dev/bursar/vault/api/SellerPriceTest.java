package dev.bursar.vault.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.api.Amount;
import dev.bursar.vault.api.SellerPrice.CallsCost;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SellerPriceTest {
    @Property(seed = "1", tries = 300)
    void anySplitOfTheCallsCostsTheSame(@ForAll long seed) {
        Random random = new Random(seed);
        long price = random.nextLong(1, 10_000);
        long perCalls = random.nextLong(1, random.nextBoolean() ? 20 : 1_000_000_001);
        SellerPrice sellers = new SellerPrice(Amount.of(price), perCalls, 1);
        CallCarry carry = CallCarry.NONE;
        Amount paid = Amount.ZERO;
        long all = 0;
        for (int position = 2; position < 40; position++) {
            long calls = random.nextLong(1, random.nextBoolean() ? 5 : 1_000_000);
            CallsCost cost = sellers.cost(carry, calls);
            carry = new CallCarry(cost.carry(), position);
            paid = paid.plus(cost.amount());
            all += calls;
            assertThat(paid).isEqualTo(Amount.of(price * all / perCalls));
            assertThat(cost.carry()).isEqualTo(Amount.of(price * all % perCalls));
        }
    }

    @Example
    void aCarryFromBeforeThePriceCountsForNothing() {
        SellerPrice sellers = new SellerPrice(Amount.of(3), 10, 5);
        assertThat(sellers.cost(new CallCarry(Amount.of(9), 4), 1)).isEqualTo(new CallsCost(Amount.ZERO, Amount.of(3)));
        assertThat(sellers.cost(new CallCarry(Amount.of(9), 6), 1))
                .isEqualTo(new CallsCost(Amount.of(1), Amount.of(2)));
    }

    @Example
    void onlyTheResultCanOverflow() {
        Amount largest = new Amount(Amount.MAX);
        SellerPrice sellers = new SellerPrice(largest, 10, 1);
        assertThat(sellers.cost(CallCarry.NONE, 10).amount()).isEqualTo(largest);
        assertThatThrownBy(() -> sellers.cost(CallCarry.NONE, 11)).hasMessage("Overflow");
    }
}
