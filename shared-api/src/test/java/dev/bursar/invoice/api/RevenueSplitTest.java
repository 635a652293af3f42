package dev.bursar.invoice.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.invoice.api.InvoiceResult.RevenueShares;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RevenueSplitTest {
    @Property(seed = "6")
    void twoSharesRoundDownAndThePlatformTakesTheRest(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 127) int bits) {
        Random random = new Random(seed);
        BigInteger pool = new BigInteger(bits, random);
        long treasury = random.nextLong(10_001);
        long developer = random.nextLong(10_001 - treasury);
        RevenueSplit split = new RevenueSplit(
                new Bps(treasury),
                new Bps(developer),
                new Bps(10_000 - treasury - developer),
                new PartyId("dev"),
                new PartyId("platform"),
                Amount.ZERO);
        split.requireValid();
        RevenueShares shares = split.of(new Amount(pool));
        assertThat(shares.treasuryAmount()).isEqualTo(share(pool, treasury));
        assertThat(shares.developerAmount()).isEqualTo(share(pool, developer));
        assertThat(shares.treasuryAmount().plus(shares.developerAmount()).plus(shares.platformAmount()))
                .isEqualTo(new Amount(pool));
    }

    private static Amount share(BigInteger pool, long bps) {
        return new Amount(pool.multiply(BigInteger.valueOf(bps)).divide(BigInteger.valueOf(10_000)));
    }
}
