package dev.bursar.offering.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.offering.api.OfferingRelation.ISSUER;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.Post;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.offering.api.OfferingResult.Payout;
import dev.bursar.offering.api.OfferingResult.Reclaimed;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

/** Money into the offering and out of it. */
public sealed interface PayoutCommand extends OfferingCommand {
    @Post(path = "/offerings/{id}/deposit-revenue", relations = ISSUER)
    record DepositRevenue(
            OfferingId id,
            long periodId,
            Amount amount,
            @Nullable AssetId asset) implements PayoutCommand {}

    @Post(path = "/offerings/{id}/deposit-revenue-with-snapshot", relations = ISSUER)
    record DepositRevenueWithSnapshot(
            OfferingId id,
            long periodId,
            Amount amount,
            @Nullable AssetId asset,
            long snapshotReference) implements PayoutCommand {}

    @Post(path = "/offerings/{id}/claim", who = ANYONE, whenHalted = EXIT, result = Payout.class)
    record ClaimRevenue(OfferingId id, @Default("0") long maxPeriods) implements PayoutCommand {}

    @Post(path = "/offerings/{id}/pay-out", relations = ISSUER, whenHalted = EXIT, result = Payout.class)
    record PayOut(
            OfferingId id, PartyId holder, @Default("0") long maxPeriods) implements PayoutCommand {}

    @Post(path = "/offerings/{id}/reclaim", relations = ISSUER, whenHalted = EXIT, result = Reclaimed.class)
    record ReclaimSurplus(OfferingId id) implements PayoutCommand {}

    @Post(path = "/offerings/{id}/void-deposit", relations = ISSUER, who = ADMIN)
    record VoidDeposit(OfferingId id, long periodId) implements PayoutCommand {}

    /** Sets the rate for one holder or, with none, for all that have no rate of their own. */
    @Post(path = "/offerings/{id}/set-withholding", who = ADMIN)
    record SetWithholding(OfferingId id, @Nullable PartyId holder, Bps rateBps, PartyId to) implements PayoutCommand {}
}
