package dev.bursar.invoice.command;

import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.InvalidStatus;
import static dev.bursar.invoice.api.InvoiceRelation.BUSINESS;
import static dev.bursar.invoice.api.InvoiceRelation.INSURER;
import static dev.bursar.invoice.api.InvoiceRelation.INVESTOR;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.axonframework.modelling.command.AggregateCreationPolicy.CREATE_IF_MISSING;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Target;
import dev.bursar.core.command.Relations;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Ignores;
import dev.bursar.invoice.api.BidEvent;
import dev.bursar.invoice.api.Funding;
import dev.bursar.invoice.api.Insurance;
import dev.bursar.invoice.api.InsuranceEvent;
import dev.bursar.invoice.api.InvoiceEvent;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceState;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.ListingCommand.UploadInvoice;
import dev.bursar.invoice.api.ListingEvent;
import dev.bursar.invoice.api.ListingEvent.InvoiceUploaded;
import dev.bursar.invoice.api.RepaymentEvent;
import dev.bursar.ledger.api.Account;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.annotation.SourceId;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateMember;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;

/**
 * A receivable, from its upload to its end. Each member holds one stage of that life. Bids, payments and whatever spans
 * invoices are in indexes, so the state is bounded.
 */
@SuppressWarnings("UnusedVariable") // Axon reads the members.
@Aggregate
@Ignores({
    BidEvent.BidPlaced.class,
    BidEvent.BidWithdrawn.class,
    BidEvent.BidExpired.class,
    InsuranceEvent.InsurancePremiumCollected.class,
    ListingEvent.InvoiceMetadataUpdated.class,
    ListingEvent.InvoiceMetadataCleared.class,
    RepaymentEvent.EscrowCreated.class,
    RepaymentEvent.InvoiceCollected.class,
    RepaymentEvent.InvoiceOverdueFlagged.class,
    RepaymentEvent.InvoiceDefaulted.class
})
final class Invoice implements Relations<InvoiceId> {
    @AggregateIdentifier
    private @Nullable String source;

    private @Nullable InvoiceState state;

    @AggregateMember
    private final Verification listing = new Verification();

    @AggregateMember
    private final Labelling labelling = new Labelling();

    @AggregateMember
    private final Bidding bidding = new Bidding();

    @AggregateMember
    private final Escrow escrow = new Escrow();

    @AggregateMember
    private final Underwriting underwriting = new Underwriting();

    @AggregateMember
    private final Repayment settlement = new Repayment();

    @AggregateMember
    private final Defaulting defaulting = new Defaulting();

    @AggregateMember
    private final Collecting collecting = new Collecting();

    @AggregateMember
    private final Disputing disputing = new Disputing();

    @CommandHandler
    @CreationPolicy(CREATE_IF_MISSING)
    void handle(UploadInvoice command, Caller business, UploadRules rules, Instant now) {
        apply(rules.judge(command, business.party(), now));
    }

    @EventSourcingHandler
    void on(InvoiceUploaded event, @SourceId String source) {
        this.source = source;
        state = InvoiceState.of(new InvoiceId(Target.idIn(source)), event);
    }

    @EventSourcingHandler
    void on(InvoiceEvent event) {
        state = state().after(event);
    }

    @Override
    public boolean holds(String relation, PartyId party, InvoiceId id) {
        return switch (relation) {
            case BUSINESS -> party.equals(business());
            case INVESTOR -> party.equals(state().investor());
            case INSURER -> party.equals(state().insurer());
            default -> false;
        };
    }

    InvoiceState state() {
        return requireNonNull(state, source);
    }

    PartyId business() {
        return state().business();
    }

    Funding funding() {
        return requireNonNull(state().funding(), source);
    }

    PartyId investor() {
        return funding().investor();
    }

    /** What its insurer has made good, if anything. */
    Amount insuranceClaim() {
        Insurance insurance = state().insurance();
        return requireNonNullElse(insurance == null ? null : insurance.claim(), Amount.ZERO);
    }

    Account escrow() {
        return state().id().account();
    }

    void requireIs(InvoiceStatus... allowed) {
        state().requireStatus(InvalidStatus, allowed);
    }

    void requireOutstanding() {
        require(funding().outstanding().isPositive(), InvalidStatus, "Nothing is outstanding on %s.", state().id());
    }

    void requireNoDispute() {
        state().requireNoDispute();
    }

    void requireNotOwnedBy(Caller caller, String verb) {
        require(!caller.is(business()), Unauthorized, "%s may not %s its own invoice.", business(), verb);
    }

    /** The start of an event's postings, in this invoice's asset. */
    Postings postings() {
        return Postings.in(state().asset());
    }
}
