package dev.bursar.timelock.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.timelock.api.TimelockError.NotReclaimable;
import static dev.bursar.timelock.api.TimelockError.TimeBoundNotMet;
import static dev.bursar.timelock.api.TimelockError.TimelockClosed;
import static dev.bursar.timelock.api.TimelockError.TooManyClaimants;
import static dev.bursar.timelock.api.TimelockRelation.CLAIMANT;
import static dev.bursar.timelock.api.TimelockRelation.DEPOSITOR;
import static java.util.Objects.requireNonNull;
import static org.axonframework.modelling.command.AggregateCreationPolicy.CREATE_IF_MISSING;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Target;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import dev.bursar.timelock.api.TimeBound;
import dev.bursar.timelock.api.TimelockCommand.ClaimTimelock;
import dev.bursar.timelock.api.TimelockCommand.CreateTimelock;
import dev.bursar.timelock.api.TimelockCommand.ReclaimTimelock;
import dev.bursar.timelock.api.TimelockEvent;
import dev.bursar.timelock.api.TimelockEvent.TimelockClaimed;
import dev.bursar.timelock.api.TimelockEvent.TimelockCreated;
import dev.bursar.timelock.api.TimelockEvent.TimelockReclaimed;
import dev.bursar.timelock.api.TimelockId;
import dev.bursar.timelock.api.TimelockResult.TimelockPayout;
import dev.bursar.timelock.api.TimelockState;
import dev.bursar.timelock.api.TimelockStatus;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.annotation.SourceId;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;

/** An amount that is paid out once: to the first claimant while its bound holds, or back after its deadline. */
@Aggregate
final class Timelock implements Relations<TimelockId> {
    private static final int MOST_CLAIMANTS = 10;

    @AggregateIdentifier
    private @Nullable String source;

    private @Nullable TimelockState state;

    @CommandHandler
    @CreationPolicy(CREATE_IF_MISSING)
    void handle(CreateTimelock command, Caller depositor, Instant now, Sources sources) {
        List<PartyId> claimants = command.claimants();
        TimeBound bound = command.timeBound();
        sources.requireFree(command.id());
        sources.requireExists(command.asset());
        command.amount().requirePositive("amount");
        require(
                claimants.size() <= MOST_CLAIMANTS,
                TooManyClaimants,
                "%s may name %d parties, but names %d.",
                field("claimants"),
                MOST_CLAIMANTS,
                claimants.size());
        require(!claimants.isEmpty(), InvalidValue, "%s must name at least one party.", field("claimants"));
        for (PartyId claimant : claimants) {
            require(
                    Collections.frequency(claimants, claimant) == 1,
                    InvalidValue,
                    "%s names %s more than once.",
                    field("claimants"),
                    claimant);
        }
        claimants.forEach(sources::requireExists);
        require(
                !bound.hasLapsedAt(now),
                InvalidValue,
                "%s allows claims %s, but it is already %s.",
                field("timeBound"),
                bound,
                now);

        apply(new TimelockCreated(
                depositor.party(),
                command.asset(),
                command.amount(),
                claimants,
                bound,
                Posting.of(depositor.account(), command.id().account(), command.asset(), command.amount())));
    }

    @CommandHandler
    TimelockPayout handle(ClaimTimelock command, Caller claimant, Instant now) {
        TimelockState lock = open();
        require(
                lock.timeBound().holdsAt(now),
                TimeBoundNotMet,
                "%s can be claimed %s, and it is %s.",
                command.id(),
                lock.timeBound(),
                now);

        apply(new TimelockClaimed(claimant.party(), lock.amount(), payAll(claimant.party())));
        return new TimelockPayout(lock.amount());
    }

    @CommandHandler
    TimelockPayout handle(ReclaimTimelock command, Instant now) {
        TimelockState lock = open();
        require(
                lock.timeBound().hasLapsedAt(now),
                NotReclaimable,
                "%s can be claimed %s. It can be reclaimed only once a Before bound has passed, and it is %s.",
                command.id(),
                lock.timeBound(),
                now);

        apply(new TimelockReclaimed(lock.depositor(), lock.amount(), payAll(lock.depositor())));
        return new TimelockPayout(lock.amount());
    }

    @EventSourcingHandler
    void on(TimelockCreated event, @SourceId String source) {
        this.source = source;
        state = TimelockState.of(new TimelockId(Target.idIn(source)), event);
    }

    @EventSourcingHandler
    void on(TimelockEvent event) {
        state = state().after(event);
    }

    @Override
    public boolean holds(String relation, PartyId party, TimelockId id) {
        return switch (relation) {
            case DEPOSITOR -> party.equals(state().depositor());
            case CLAIMANT -> state().claimants().contains(party);
            default -> false;
        };
    }

    private TimelockState open() {
        TimelockState lock = state();
        require(lock.status() == TimelockStatus.Open, TimelockClosed, "%s is already %s.", lock.id(), lock.status());
        return lock;
    }

    private List<Posting> payAll(PartyId to) {
        return Posting.of(state().id().account(), to.account(), state().asset(), state().amount());
    }

    private TimelockState state() {
        return requireNonNull(state, source);
    }
}
