package dev.bursar.hold.command;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.hold.api.HoldError.HoldClosed;
import static dev.bursar.hold.api.HoldError.HoldExpired;
import static dev.bursar.hold.api.HoldError.HoldNotExpired;
import static dev.bursar.hold.api.HoldRelation.PAYEE;
import static dev.bursar.hold.api.HoldRelation.PAYER;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.axonframework.modelling.command.AggregateCreationPolicy.CREATE_IF_MISSING;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.hold.api.HoldCommand.CaptureHold;
import dev.bursar.hold.api.HoldCommand.PlaceHold;
import dev.bursar.hold.api.HoldCommand.ReleaseHold;
import dev.bursar.hold.api.HoldEvent.HoldCaptured;
import dev.bursar.hold.api.HoldEvent.HoldPlaced;
import dev.bursar.hold.api.HoldEvent.HoldReleased;
import dev.bursar.hold.api.HoldId;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.annotation.SourceId;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;

/** Money set aside for a payee, who takes what it turns out to be owed. The rest goes back to the payer. */
@Aggregate
final class Hold implements Relations<HoldId> {
    record HoldTerms(PartyId payer, PartyId payee, AssetId asset, Instant expiresAt) {}

    @AggregateIdentifier
    private @Nullable String source;

    private @Nullable HoldTerms terms;
    private Amount left = Amount.ZERO;

    @CommandHandler
    @CreationPolicy(CREATE_IF_MISSING)
    void handle(PlaceHold command, Caller payer, Instant now, Sources sources) {
        sources.requireFree(command.id());
        sources.requireExists(command.to());
        require(!payer.is(command.to()), InvalidValue, "%s must be another party than %s.", field("to"), payer.party());
        sources.requireExists(command.asset());
        command.amount().requirePositive("amount");
        require(
                now.isBefore(command.expiresAt()),
                InvalidValue,
                "%s must be after %s, but is %s.",
                field("expiresAt"),
                now,
                command.expiresAt());

        apply(new HoldPlaced(
                payer.party(),
                command.to(),
                command.asset(),
                command.amount(),
                command.expiresAt(),
                command.reference(),
                Posting.of(payer.account(), command.id().account(), command.asset(), command.amount())));
    }

    @CommandHandler
    void handle(CaptureHold command, Instant now) {
        HoldId id = command.id();
        Amount amount = requireNonNullElse(command.amount(), left);
        requireOpen(id);
        require(!hasExpired(now), HoldExpired, "%s expired at %s, and can only be released.", id, terms().expiresAt());
        amount.requirePositive("amount");
        require(
                amount.isAtMost(left),
                InvalidAmount,
                "%s must be at most the %s that is left, but is %s.",
                field("amount"),
                terms().asset().amount(left),
                terms().asset().amount(amount));

        Amount rest = left.minus(amount);
        apply(new HoldCaptured(amount, pay(id, terms().payee(), amount)));
        if (command.isFinal() && rest.isPositive()) {
            release(id, rest);
        }
    }

    @CommandHandler
    void handle(ReleaseHold command, Caller caller, Instant now) {
        requireOpen(command.id());
        require(
                caller.is(terms().payee()) || hasExpired(now),
                HoldNotExpired,
                "Only its payee can release %s before %s, and it is %s.",
                command.id(),
                terms().expiresAt(),
                now);

        release(command.id(), left);
    }

    @EventSourcingHandler
    void on(HoldPlaced event, @SourceId String source) {
        this.source = source;
        terms = new HoldTerms(event.payer(), event.to(), event.asset(), event.expiresAt());
        left = event.amount();
    }

    @EventSourcingHandler
    void on(HoldCaptured event) {
        left = left.minus(event.amount());
    }

    @EventSourcingHandler
    void on(HoldReleased event) {
        left = left.minus(event.amount());
    }

    @Override
    public boolean holds(String relation, PartyId party, HoldId id) {
        return switch (relation) {
            case PAYER -> party.equals(terms().payer());
            case PAYEE -> party.equals(terms().payee());
            default -> false;
        };
    }

    private void requireOpen(HoldId id) {
        require(left.isPositive(), HoldClosed, "%s is closed: nothing is left in it.", id);
    }

    private boolean hasExpired(Instant now) {
        return !now.isBefore(terms().expiresAt());
    }

    private void release(HoldId id, Amount rest) {
        apply(new HoldReleased(rest, pay(id, terms().payer(), rest)));
    }

    private List<Posting> pay(HoldId id, PartyId to, Amount amount) {
        return Posting.of(id.account(), to.account(), terms().asset(), amount);
    }

    private HoldTerms terms() {
        return requireNonNull(terms, source);
    }
}
