package dev.bursar.loan.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.loan.api.LoanError.LoanNotActive;
import static dev.bursar.loan.api.LoanError.LoanNotDefaulted;
import static dev.bursar.loan.api.LoanError.LoanNotPending;
import static dev.bursar.loan.api.LoanRelation.BORROWER;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.axonframework.modelling.command.AggregateCreationPolicy.CREATE_IF_MISSING;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.LoanCommand.RequestLoan;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.LoanEvent.LoanRequested;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.LoanRef;
import dev.bursar.loan.api.LoanResult.LoanPrice;
import dev.bursar.loan.api.LoanState;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.LoanTerms;
import dev.bursar.loan.api.PoolState;
import dev.bursar.loan.api.Reputation;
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

/** A request at a fixed price, paid out once enough lenders vouch for it. Its events change its pool and reputations too. */
@SuppressWarnings("UnusedVariable") // Axon reads the members.
@Aggregate
final class Loan implements Relations<LoanId> {
    @AggregateIdentifier
    private @Nullable String source;

    private @Nullable LoanState state;

    @AggregateMember
    private final Vouching vouching = new Vouching();

    @AggregateMember
    private final LoanClosing closing = new LoanClosing();

    @AggregateMember
    private final LoanRepaying repaying = new LoanRepaying();

    @CommandHandler
    @CreationPolicy(CREATE_IF_MISSING)
    LoanPrice handle(
            RequestLoan command, Caller borrower, Sources sources, LendingBook book, Stars stars, Instant now) {
        sources.requireFree(command.id());
        sources.requireExists(command.pool());
        PoolState pool = book.pool(command.pool());
        pool.settings().requireOffers(command.amount(), command.termSeconds(), command.instalments());
        Reputation reputation = stars.requireNotBanned(borrower.party());
        int tier = pool.tierOf(command.amount());
        Stars.requireCreditworthy(reputation, tier, pool.settings().minStars(tier));

        LoanTerms terms = LoanTerms.quote(
                command.amount(), command.termSeconds(), command.instalments(), pool, reputation.stars(), now);

        apply(new LoanRequested(
                new LoanRef(command.id(), pool.id(), borrower.party()),
                terms,
                requireNonNullElse(command.autoPay(), false)));
        return new LoanPrice(terms.rateBps(), terms.repaymentAmount());
    }

    @EventSourcingHandler
    void on(LoanRequested event, @SourceId String source) {
        this.source = source;
        state = LoanState.of(event);
    }

    @EventSourcingHandler
    void on(LoanEvent event) {
        state = state().after(event);
    }

    @Override
    public boolean holds(String relation, PartyId party, LoanId id) {
        return relation.equals(BORROWER) && party.equals(state().ref().borrower());
    }

    LoanState state() {
        return requireNonNull(state, source);
    }

    LoanState pending() {
        return being(LoanStatus.Pending, LoanNotPending);
    }

    LoanState active() {
        return being(LoanStatus.Active, LoanNotActive);
    }

    LoanState defaulted() {
        return being(LoanStatus.Defaulted, LoanNotDefaulted);
    }

    private LoanState being(LoanStatus needed, ErrorCode otherwise) {
        LoanState loan = state();
        require(
                loan.status() == needed,
                otherwise,
                "%s is %s, and this needs it %s.",
                loan.ref().loan(),
                loan.status(),
                needed);
        return loan;
    }
}
