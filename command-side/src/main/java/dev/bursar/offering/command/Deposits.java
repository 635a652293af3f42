package dev.bursar.offering.command;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.offering.api.OfferingError.InvalidPeriodId;
import static dev.bursar.offering.api.OfferingError.NothingToReclaim;
import static dev.bursar.offering.api.OfferingError.OutdatedSnapshot;
import static dev.bursar.offering.api.OfferingError.PaymentTokenMismatch;
import static dev.bursar.offering.api.OfferingError.PeriodAlreadyDeposited;
import static dev.bursar.offering.api.OfferingError.SnapshotNotEnabled;
import static dev.bursar.offering.api.OfferingError.SupplyCapExceeded;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Limits;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.offering.api.Allocation;
import dev.bursar.offering.api.OfferingResult.Reclaimed;
import dev.bursar.offering.api.PayoutCommand.DepositRevenue;
import dev.bursar.offering.api.PayoutCommand.DepositRevenueWithSnapshot;
import dev.bursar.offering.api.PayoutCommand.ReclaimSurplus;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.PayoutEvent.SnapshotRecorded;
import dev.bursar.offering.api.PayoutEvent.SupplyCapReached;
import dev.bursar.offering.api.PayoutEvent.SurplusReclaimed;
import dev.bursar.offering.api.Pot;
import dev.bursar.offering.api.Terms;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.jspecify.annotations.Nullable;

/** The rules on the issuer's money. A deposit reads and writes nothing per holder. */
final class Deposits {
    @CommandHandler
    void handle(DepositRevenue command, Offering offering, Periods periods, DepositOrder order) {
        deposit(command.periodId(), command.amount(), command.asset(), offering, periods, order);
    }

    @CommandHandler
    void handle(DepositRevenueWithSnapshot command, Offering offering, Periods periods, DepositOrder order) {
        long reference = command.snapshotReference();
        long last = offering.funds().lastSnapshotReference();
        Limits.requireAtLeast(reference, 1, InvalidAmount, "snapshotReference");
        require(
                offering.settings().snapshotsEnabled(),
                SnapshotNotEnabled,
                "Turn snapshots on first, with set-snapshot-config.");
        require(
                reference > last,
                OutdatedSnapshot,
                "%s must be above the last, %d, but is %d.",
                field("snapshotReference"),
                last,
                reference);
        deposit(command.periodId(), command.amount(), command.asset(), offering, periods, order);
        apply(new SnapshotRecorded(offering.issuer(), command.periodId(), command.amount(), reference));
    }

    @CommandHandler
    Reclaimed handle(ReclaimSurplus command, Offering offering) {
        Amount surplus = offering.funds().reclaimable();
        require(surplus.isPositive(), NothingToReclaim, "All that %s holds is reserved for its holders.", command.id());
        apply(new SurplusReclaimed(
                offering.issuer(),
                surplus,
                Posting.of(
                        command.id().account(),
                        offering.issuer().account(),
                        offering.terms().payoutAsset(),
                        surplus)));
        return new Reclaimed(surplus);
    }

    private static void deposit(
            long periodId,
            Amount amount,
            @Nullable AssetId sentAsset,
            Offering offering,
            Periods periods,
            DepositOrder order) {
        Terms terms = offering.terms();
        AssetId asset = terms.payoutAsset();
        Amount deposited = offering.funds().totalDeposited();
        amount.requirePositive("amount");
        Limits.requireAtLeast(periodId, 1, InvalidPeriodId, "periodId");
        require(
                !periods.isDeposited(terms.id(), periodId),
                PeriodAlreadyDeposited,
                "Period %d has been deposited. A period takes one deposit.",
                periodId);
        require(
                sentAsset == null || sentAsset.equals(asset),
                PaymentTokenMismatch,
                "%s pays in %s, not %s.",
                terms.id(),
                asset,
                sentAsset);
        require(
                terms.supplyCap().isZero() || amount.isAtMost(terms.supplyCap().minus(deposited)),
                SupplyCapExceeded,
                "Deposits are capped at %s in all, and %s has been deposited.",
                asset.amount(terms.supplyCap()),
                asset.amount(deposited));
        deposited.requireRoomFor(amount, "totalDeposited");

        Allocation held = offering.state().allocation();
        Pot pot = Pot.of(
                amount, offering.settings().roundingMode(), terms.totalWeight(), held.allocated(), held.holderCount());
        List<Posting> postings =
                Posting.of(offering.issuer().account(), terms.id().account(), asset, amount);
        apply(new RevenueDeposited(
                offering.issuer(), periodId, amount, asset, order.lastOrdinal(terms.id()) + 1, pot, postings));
        if (offering.funds().totalDeposited().equals(terms.supplyCap())) {
            apply(new SupplyCapReached(offering.issuer(), terms.supplyCap()));
        }
    }
}
