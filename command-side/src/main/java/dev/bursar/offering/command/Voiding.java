package dev.bursar.offering.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.offering.api.OfferingError.NotNewestDeposit;
import static dev.bursar.offering.api.OfferingError.PeriodAlreadyClaimed;
import static dev.bursar.offering.api.OfferingError.VoidTooLate;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.command.Access;
import dev.bursar.ledger.api.Posting;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.PayoutCommand.VoidDeposit;
import dev.bursar.offering.api.PayoutEvent.DepositVoided;
import dev.bursar.offering.api.Period;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;

/** The rules on taking back a deposit. */
final class Voiding {
    @CommandHandler
    void handle(
            VoidDeposit command,
            Caller caller,
            Offering offering,
            DepositOrder order,
            Periods periods,
            VoidWindows windows,
            Access access,
            Instant now) {
        OfferingId id = command.id();
        DepositOrder.Place newest =
                Refusal.unlessNull(order.newest(id), NotNewestDeposit, "%s has no deposit to void.", id);
        Period period = periods.at(id, newest.ordinal());
        require(
                period.periodId() == command.periodId(),
                NotNewestDeposit,
                "Only the newest deposit can be voided. That is period %d, not %d.",
                period.periodId(),
                command.periodId());
        require(
                period.pot().holdersLeft() == newest.holders(),
                PeriodAlreadyClaimed,
                "A holder has claimed period %d, so it can no longer be voided.",
                period.periodId());
        Instant closesAt = windows.closesAt(id, period);
        require(
                now.isBefore(closesAt) || access.wieldsAdmin(caller),
                VoidTooLate,
                "The issuer's time to void period %d ended at %s. The admin still may.",
                period.periodId(),
                closesAt);

        Amount reserved = period.pot().reserved();
        Amount returned = order.isSurplusReclaimed(id, period.ordinal()) ? reserved : period.amount();
        apply(new DepositVoided(
                offering.issuer(),
                period.periodId(),
                period.amount(),
                returned,
                period.ordinal(),
                returned.minus(reserved),
                newest.earlierSnapshotReference(),
                Posting.of(
                        id.account(),
                        offering.issuer().account(),
                        offering.terms().payoutAsset(),
                        returned)));
    }
}
