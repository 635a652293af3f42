package dev.bursar.vesting.command;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.vesting.api.VestingError.AmendmentNotAllowed;
import static dev.bursar.vesting.api.VestingError.CancelNotAllowed;
import static dev.bursar.vesting.api.VestingError.NothingToClaim;
import static dev.bursar.vesting.api.VestingRelation.BENEFICIARY;
import static dev.bursar.vesting.api.VestingRelation.GRANTOR;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.axonframework.modelling.command.AggregateCreationPolicy.CREATE_IF_MISSING;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import dev.bursar.vesting.api.Curve;
import dev.bursar.vesting.api.VestingCommand.AmendVesting;
import dev.bursar.vesting.api.VestingCommand.CancelVesting;
import dev.bursar.vesting.api.VestingCommand.ClaimVesting;
import dev.bursar.vesting.api.VestingCommand.CreateVesting;
import dev.bursar.vesting.api.VestingEvent;
import dev.bursar.vesting.api.VestingEvent.VestingAmended;
import dev.bursar.vesting.api.VestingEvent.VestingCancelled;
import dev.bursar.vesting.api.VestingEvent.VestingClaimed;
import dev.bursar.vesting.api.VestingEvent.VestingCreated;
import dev.bursar.vesting.api.VestingId;
import dev.bursar.vesting.api.VestingResult.VestingPayout;
import dev.bursar.vesting.api.VestingResult.VestingRefund;
import dev.bursar.vesting.api.VestingState;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.annotation.SourceId;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;

/** A grant that its beneficiary earns over time. The grantor administers it, but never takes back what has vested. */
@Aggregate
final class Vesting implements Relations<VestingId> {
    @AggregateIdentifier
    private @Nullable String source;

    private @Nullable VestingState state;

    @CommandHandler
    @CreationPolicy(CREATE_IF_MISSING)
    void handle(CreateVesting command, Caller grantor, Instant now, Sources sources) {
        sources.requireFree(command.id());
        sources.requireExists(command.beneficiary());
        sources.requireExists(command.asset());
        Curve curve = new Curve(
                command.totalAmount(),
                requireNonNullElse(command.startTime(), now),
                command.cliffSeconds(),
                command.durationSeconds());
        curve.requireValid();
        apply(new VestingCreated(
                grantor.party(),
                command.beneficiary(),
                command.asset(),
                curve.totalAmount(),
                curve.startTime(),
                curve.cliffTime(),
                curve.endTime(),
                Posting.of(grantor.account(), command.id().account(), command.asset(), curve.totalAmount())));
    }

    @CommandHandler
    VestingPayout handle(ClaimVesting command, Instant now) {
        VestingState grant = state();
        Amount payout = grant.claimable(now);
        require(
                payout.isPositive(),
                NothingToClaim,
                "%s has nothing to claim: %s has vested, and %s has been claimed.",
                command.id(),
                grant.asset().amount(grant.vested(now)),
                grant.asset().amount(grant.claimed()));
        apply(new VestingClaimed(
                grant.grantor(), grant.beneficiary(), grant.asset(), payout, pay(grant.beneficiary(), payout)));
        return new VestingPayout(payout);
    }

    @CommandHandler
    void handle(AmendVesting command, Instant now) {
        VestingState grant = state();
        requireActive(AmendmentNotAllowed);
        Curve curve = command.appliedTo(grant.curve());
        curve.requireValid();
        Amount vested = grant.vested(now);
        require(
                curve.totalAmount().isAtLeast(vested),
                InvalidAmount,
                "%s must be at least the %s that has vested, but is %s.",
                field("totalAmount"),
                grant.asset().amount(vested),
                grant.asset().amount(curve.totalAmount()));
        if (curve.equals(grant.curve())) {
            return;
        }
        Amount rise = curve.totalAmount().minus(grant.curve().totalAmount());
        List<Posting> postings = rise.isNegative()
                ? pay(grant.grantor(), rise.negate())
                : Posting.of(grant.grantor().account(), grant.id().account(), grant.asset(), rise);
        apply(new VestingAmended(
                grant.grantor(),
                grant.beneficiary(),
                grant.asset(),
                curve.totalAmount(),
                curve.startTime(),
                curve.cliffTime(),
                curve.endTime(),
                vested,
                postings));
    }

    @CommandHandler
    VestingRefund handle(CancelVesting command, Instant now) {
        VestingState grant = state();
        requireActive(CancelNotAllowed);
        Amount vested = grant.vested(now);
        Amount refund = grant.curve().totalAmount().minus(vested);
        apply(new VestingCancelled(
                grant.grantor(),
                grant.beneficiary(),
                grant.asset(),
                vested,
                refund,
                now,
                pay(grant.grantor(), refund)));
        return new VestingRefund(refund);
    }

    @EventSourcingHandler
    void on(VestingCreated event, @SourceId String source) {
        this.source = source;
        state = VestingState.of(new VestingId(Target.idIn(source)), event);
    }

    @EventSourcingHandler
    void on(VestingEvent event) {
        state = state().after(event);
    }

    @Override
    public boolean holds(String relation, PartyId party, VestingId id) {
        return switch (relation) {
            case GRANTOR -> party.equals(state().grantor());
            case BENEFICIARY -> party.equals(state().beneficiary());
            default -> false;
        };
    }

    private void requireActive(ErrorCode code) {
        require(state().cancelledAt() == null, code, "%s was cancelled at %s.", state().id(), state().cancelledAt());
    }

    private List<Posting> pay(PartyId to, Amount amount) {
        return Posting.of(state().id().account(), to.account(), state().asset(), amount);
    }

    private VestingState state() {
        return requireNonNull(state, source);
    }
}
