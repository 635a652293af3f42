package dev.bursar.invoice.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.invoice.api.EscrowStatus;
import dev.bursar.invoice.api.Funding;
import dev.bursar.invoice.api.Proceeds;
import dev.bursar.invoice.api.ServiceFees;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

/** Who gets what is paid after a default. */
class RecoveryTest {
    @Test
    void aRecoveryRestoresPrincipalThenTheClaimThenProfit() {
        Amount claim = Amount.of(7_200);
        assertThat(Recovery.of(Amount.of(5_000), funding(9_000, 10_000, 200, 1_000), claim))
                .isEqualTo(recovery(800, 4_200, 0));
        assertThat(Recovery.of(Amount.of(4_000), funding(9_000, 10_000, 200, 6_000), claim))
                .isEqualTo(recovery(980, 3_000, 20));
    }

    @Property(seed = "2")
    void howeverADebtIsSplitEveryoneEndsWithTheSame(@ForAll long seed, @ForAll @LongRange(max = 1_000) long bps) {
        Random random = new Random(seed);
        long advance = 1 + random.nextLong(100_000);
        long owed = advance + 1 + random.nextLong(100_000);
        long paid = random.nextLong(owed);
        long claim = Math.min(random.nextLong(advance + 1), Math.max(0, advance - paid));
        Proceeds atDefault = funding(advance, owed, bps, paid).proceedsOf(Amount.of(paid));
        Amount investor = atDefault.investorReturn().plus(Amount.of(claim));
        Amount insurer = Amount.ZERO;
        Amount fees = atDefault.platformFee();
        while (paid < owed) {
            long part = 1 + random.nextLong(owed - paid);
            Recovery shares = Recovery.of(Amount.of(part), funding(advance, owed, bps, paid), Amount.of(claim));
            assertThat(List.of(shares.toInvestor(), shares.toInsurer(), shares.platformFee()))
                    .noneMatch(Amount::isNegative);
            paid += part;
            investor = investor.plus(shares.toInvestor());
            insurer = insurer.plus(shares.toInsurer());
            fees = fees.plus(shares.platformFee());
            long repaidClaim = Math.max(0, Math.min(claim, paid - (advance - claim)));
            long fee = Math.max(0, paid - advance) * bps / 10_000;
            assertThat(new Recovery(investor, insurer, fees))
                    .isEqualTo(recovery(paid + claim - repaidClaim - fee, repaidClaim, fee));
        }
        assertThat(insurer).isEqualTo(Amount.of(claim));
        assertThat(new Proceeds(investor, fees))
                .isEqualTo(Proceeds.of(Amount.of(owed), Amount.of(advance), new Bps(bps)));
    }

    private static Funding funding(long advance, long owed, long bps, long paid) {
        return new Funding(
                new PartyId("ivy"),
                Amount.of(advance),
                Amount.of(owed),
                new Bps(bps),
                ServiceFees.NONE,
                EscrowStatus.Released,
                Amount.of(paid));
    }

    private static Recovery recovery(long toInvestor, long toInsurer, long fee) {
        return new Recovery(Amount.of(toInvestor), Amount.of(toInsurer), Amount.of(fee));
    }
}
