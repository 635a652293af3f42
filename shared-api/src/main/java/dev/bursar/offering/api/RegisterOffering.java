package dev.bursar.offering.api;

import static dev.bursar.core.api.Who.ANYONE;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Implied;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.Post;
import dev.bursar.ledger.api.AssetId;
import org.jspecify.annotations.Nullable;

@Post(path = "/offerings", who = ANYONE)
public record RegisterOffering(
        @GeneratedIfAbsent OfferingId id,
        @Implied(Implied.By.ID_BEING_SENT) boolean idWasSent,
        Label namespace,
        Label token,
        Bps revenueShareBps,
        AssetId payoutAsset,
        @Default("0") Amount supplyCap,
        @Nullable Long totalUnits)
        implements OfferingCommand, WorksWhilePaused {}
