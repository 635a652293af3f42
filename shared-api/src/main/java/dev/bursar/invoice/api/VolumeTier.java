package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;

/** A business's discount on service fees, by the advances on its paid invoices in one asset. */
public enum VolumeTier {
    Standard(0, 0),
    Silver(100_000_000_000L, 500),
    Gold(500_000_000_000L, 1_000),
    Platinum(1_000_000_000_000L, 1_500);

    private final long fromVolume;
    private final long discountBps;

    VolumeTier(long fromVolume, long discountBps) {
        this.fromVolume = fromVolume;
        this.discountBps = discountBps;
    }

    public static VolumeTier of(BigInteger volume) {
        return Arrays.stream(values())
                .filter(tier -> volume.compareTo(BigInteger.valueOf(tier.fromVolume)) >= 0)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    Amount discounted(Amount fee) {
        return fee.minus(new Bps(discountBps).of(fee));
    }
}
