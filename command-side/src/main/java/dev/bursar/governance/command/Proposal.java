package dev.bursar.governance.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.governance.api.GovernanceError.AlreadyExecuted;
import static dev.bursar.governance.api.GovernanceError.ProposalCancelled;
import static dev.bursar.governance.api.GovernanceError.ProposalExpired;
import static dev.bursar.governance.api.GovernanceError.ProposalTimelockNotElapsed;
import static dev.bursar.governance.api.GovernanceError.ThresholdNotMet;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.axonframework.modelling.command.AggregateCreationPolicy.CREATE_IF_MISSING;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.CommandCatalog;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.Dispatcher;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.api.Multisig;
import dev.bursar.governance.api.ProposalCommand.ApproveProposal;
import dev.bursar.governance.api.ProposalCommand.CancelProposal;
import dev.bursar.governance.api.ProposalCommand.CreateProposal;
import dev.bursar.governance.api.ProposalCommand.ExecuteProposal;
import dev.bursar.governance.api.ProposalCommand.UnapproveProposal;
import dev.bursar.governance.api.ProposalEvent;
import dev.bursar.governance.api.ProposalEvent.ProposalApproved;
import dev.bursar.governance.api.ProposalEvent.ProposalCreated;
import dev.bursar.governance.api.ProposalEvent.ProposalExecuted;
import dev.bursar.governance.api.ProposalEvent.ProposalUnapproved;
import dev.bursar.governance.api.ProposalId;
import dev.bursar.governance.api.ProposalState;
import dev.bursar.governance.api.ProposalStatus;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;

/** A command that runs as the admin's, once, after enough owners have approved it and its time-lock has passed. */
@Aggregate
final class Proposal {
    @AggregateIdentifier
    private @Nullable String source;

    private @Nullable ProposalState state;

    @CommandHandler
    @CreationPolicy(CREATE_IF_MISSING)
    void handle(
            CreateProposal command,
            Caller owner,
            InstallationIndex installation,
            Sources sources,
            CommandCatalog commands,
            Instant now) {
        PartyId admin = installation.get().office().requireAdmin();
        sources.requireFree(command.id());
        Motion motion = new Motion(command.path(), requireNonNullElse(command.body(), Json.MAPPER.createObjectNode()));
        motion.requireRunnable(admin, commands);

        Multisig multisig = installation.get().requireMultisig();
        Instant expiresAt = now.plusSeconds(multisig.expirySeconds());
        apply(new ProposalCreated(
                command.id(), owner.party(), motion.path(), motion.body(), expiresAt, multisig.delaySeconds()));
        approve(command.id(), owner.party(), multisig, now);
    }

    @CommandHandler
    void handle(ApproveProposal command, Caller owner, InstallationIndex installation, Instant now) {
        Multisig multisig = requireOpen(command.id(), installation, now);
        if (!tally(multisig).approvals().contains(owner.party())) {
            approve(command.id(), owner.party(), multisig, now);
        }
    }

    @CommandHandler
    void handle(UnapproveProposal command, Caller owner, InstallationIndex installation, Instant now) {
        if (tally(requireOpen(command.id(), installation, now)).approvals().contains(owner.party())) {
            apply(new ProposalUnapproved(command.id(), owner.party()));
        }
    }

    @CommandHandler
    void handle(CancelProposal command, InstallationIndex installation, Instant now) {
        requireOpen(command.id(), installation, now);
        apply(new ProposalEvent.ProposalCancelled(command.id()));
    }

    @CommandHandler
    @Nullable
    Object handle(
            ExecuteProposal command,
            InstallationIndex installation,
            Motions motions,
            Dispatcher dispatcher,
            CommandCatalog commands,
            Instant now) {
        Multisig multisig = requireOpen(command.id(), installation, now);
        PartyId admin = installation.get().office().requireAdmin();
        ProposalState.Tally tally = tally(multisig);
        Instant executableAt = Refusal.unlessNull(
                tally.executableAt(),
                ThresholdNotMet,
                "%s has %d of the %d approvals that it needs.",
                command.id(),
                tally.approvals().size(),
                multisig.threshold());
        require(
                !now.isBefore(executableAt),
                ProposalTimelockNotElapsed,
                "%s can be executed from %s.",
                command.id(),
                executableAt);

        Object result = motions.of(command.id()).run(command.id(), admin, now, dispatcher, commands);
        apply(new ProposalExecuted(command.id(), tally.approvals(), executableAt));
        return result;
    }

    @EventSourcingHandler
    void on(ProposalCreated event) {
        source = event.proposalId().source();
        state = ProposalState.of(event);
    }

    @EventSourcingHandler
    void on(ProposalEvent event) {
        state = state().after(event);
    }

    private static void approve(ProposalId id, PartyId owner, Multisig multisig, Instant now) {
        apply(new ProposalApproved(id, owner, multisig.seats().heldBy(owner).number(), now));
    }

    ProposalState.Tally tally(Multisig multisig) {
        return state().tally(multisig);
    }

    Multisig requireOpen(ProposalId id, InstallationIndex installation, Instant now) {
        installation.get().office().requireAdmin();
        ProposalStatus status = state().status(now);
        require(status != ProposalStatus.Executed, AlreadyExecuted, "%s has been executed.", id);
        require(status != ProposalStatus.Expired, ProposalExpired, "%s expired at %s.", id, state().expiresAt());
        require(status != ProposalStatus.Cancelled, ProposalCancelled, "%s was cancelled by its proposer.", id);
        return installation.get().requireMultisig();
    }

    private ProposalState state() {
        return requireNonNull(state, source);
    }
}
