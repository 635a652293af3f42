package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Label;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What is fixed when an offering is registered. */
public record Terms(
        OfferingId id,
        Label namespace,
        Label token,
        Bps revenueShareBps,
        AssetId payoutAsset,
        int decimals,
        Amount supplyCap,
        @Nullable Long totalUnits) {
    public static Terms of(OfferingId id, OfferingRegistered event) {
        return new Terms(
                id,
                event.namespace(),
                event.token(),
                event.revenueShareBps(),
                event.payoutAsset(),
                event.decimals(),
                event.supplyCap(),
                event.totalUnits());
    }

    public long totalWeight() {
        return totalUnits == null ? Bps.WHOLE : totalUnits;
    }

    /** A weight, in this offering's measure. */
    public Share share(PartyId holder, long weight) {
        return totalUnits == null ? new Share(holder, new Bps(weight), null) : new Share(holder, null, weight);
    }

    /** The amount at seven decimals, for display only. */
    public BigInteger canonical(Amount amount) {
        return amount.value().multiply(BigInteger.TEN.pow(7)).divide(BigInteger.TEN.pow(decimals));
    }
}
