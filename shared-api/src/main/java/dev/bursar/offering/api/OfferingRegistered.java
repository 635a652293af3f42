package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.Opens;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

@EventType("offer_reg")
public record OfferingRegistered(
        PartyId issuer,
        Label namespace,
        Label token,
        Bps revenueShareBps,
        AssetId payoutAsset,
        int decimals,
        Amount supplyCap,
        @Nullable Long totalUnits)
        implements OfferingEvent, Opens {}
