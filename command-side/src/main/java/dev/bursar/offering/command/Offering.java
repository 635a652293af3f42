package dev.bursar.offering.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.offering.api.OfferingError.OfferingPaused;
import static dev.bursar.offering.api.OfferingRelation.DELEGATE;
import static dev.bursar.offering.api.OfferingRelation.ISSUER;
import static java.util.Objects.requireNonNull;
import static org.axonframework.modelling.command.AggregateCreationPolicy.CREATE_IF_MISSING;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Target;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.Unchanged;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Ignores;
import dev.bursar.offering.api.Control;
import dev.bursar.offering.api.Funds;
import dev.bursar.offering.api.ListEvent;
import dev.bursar.offering.api.OfferingCommand;
import dev.bursar.offering.api.OfferingEvent;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingRegistered;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.offering.api.PayoutEvent;
import dev.bursar.offering.api.RegisterOffering;
import dev.bursar.offering.api.ReportEvent;
import dev.bursar.offering.api.Settings;
import dev.bursar.offering.api.SettingsEvent;
import dev.bursar.offering.api.Terms;
import dev.bursar.offering.api.WorksWhilePaused;
import dev.bursar.party.api.PartyId;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.annotation.SourceId;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateMember;
import org.axonframework.modelling.command.CommandHandlerInterceptor;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;

/** A revenue-share offering. Its members hold the rules; its state is bounded, whatever its holders and periods. */
@SuppressWarnings("UnusedVariable") // Axon reads the members.
@Aggregate
@Ignores({
    ReportEvent.class,
    ListEvent.class,
    PayoutEvent.SupplyCapReached.class,
    PayoutEvent.WithholdingSet.class,
    SettingsEvent.ConcentrationWarned.class
})
final class Offering implements Relations<OfferingId> {
    @AggregateIdentifier
    private @Nullable String source;

    private @Nullable OfferingState state;

    @AggregateMember
    private final CapTable capTable = new CapTable();

    @AggregateMember
    private final Reports reports = new Reports();

    @AggregateMember
    private final Deposits deposits = new Deposits();

    @AggregateMember
    private final Voiding voiding = new Voiding();

    @AggregateMember
    private final Claims claims = new Claims();

    @AggregateMember
    private final OfferingSettings configuration = new OfferingSettings();

    @AggregateMember
    private final Screening screening = new Screening();

    @AggregateMember
    private final Stewardship stewardship = new Stewardship();

    @CommandHandlerInterceptor
    void requireNotPaused(OfferingCommand command) {
        require(
                command instanceof WorksWhilePaused || !control().paused(),
                OfferingPaused,
                "%s is paused.",
                command.id());
    }

    @CommandHandler
    @CreationPolicy(CREATE_IF_MISSING)
    @Nullable
    Unchanged handle(RegisterOffering command, Caller issuer, Registration registration) {
        OfferingRegistered registered = registration.judge(command, issuer.party());
        Unchanged twin = registration.twinOf(command, registered);
        if (twin == null) {
            apply(registered);
        }
        return twin;
    }

    @EventSourcingHandler
    void on(OfferingRegistered event, @SourceId String source) {
        this.source = source;
        state = OfferingState.of(new OfferingId(Target.idIn(source)), event);
    }

    @EventSourcingHandler
    void on(OfferingEvent event) {
        state = state().after(event);
    }

    @Override
    public boolean holds(String relation, PartyId party, OfferingId id) {
        return switch (relation) {
            case ISSUER -> party.equals(issuer());
            case DELEGATE -> party.equals(control().delegate());
            default -> false;
        };
    }

    OfferingState state() {
        return requireNonNull(state, source);
    }

    PartyId issuer() {
        return control().issuer();
    }

    Control control() {
        return state().control();
    }

    Terms terms() {
        return state().terms();
    }

    Settings settings() {
        return state().settings();
    }

    Funds funds() {
        return state().funds();
    }
}
