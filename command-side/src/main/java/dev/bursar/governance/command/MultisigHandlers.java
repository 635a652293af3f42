package dev.bursar.governance.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.governance.api.GovernanceError.InvalidThreshold;
import static dev.bursar.governance.api.GovernanceError.ThresholdUnreachable;

import dev.bursar.core.api.Limits;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.Sources;
import dev.bursar.governance.api.GovernanceRelation;
import dev.bursar.governance.api.Multisig;
import dev.bursar.governance.api.MultisigCommand.AddOwner;
import dev.bursar.governance.api.MultisigCommand.InitMultisig;
import dev.bursar.governance.api.MultisigCommand.RemoveOwner;
import dev.bursar.governance.api.MultisigCommand.RotateOwner;
import dev.bursar.governance.api.MultisigCommand.SetMultisigThreshold;
import dev.bursar.governance.api.MultisigCommand.SetMultisigTiming;
import dev.bursar.governance.api.MultisigEvent.MultisigInitialized;
import dev.bursar.governance.api.MultisigEvent.MultisigThresholdSet;
import dev.bursar.governance.api.MultisigEvent.MultisigTimingSet;
import dev.bursar.governance.api.MultisigEvent.OwnerAdded;
import dev.bursar.governance.api.MultisigEvent.OwnerRemoved;
import dev.bursar.governance.api.MultisigEvent.OwnerRotated;
import dev.bursar.governance.api.ProposalId;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Suspensions;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** Keeps the threshold between 1 and the number of owners, whatever order proposals are executed in. */
@Component
final class MultisigHandlers implements Relations<ProposalId> {
    private static final int MOST_OWNERS = 20;
    private static final long LONGEST_EXPIRY_SECONDS = Duration.ofDays(90).toSeconds();

    private final Journal journal;
    private final InstallationIndex installation;
    private final Sources sources;
    private final Suspensions suspensions;
    private final Motions motions;

    MultisigHandlers(
            Journal journal,
            InstallationIndex installation,
            Sources sources,
            Suspensions suspensions,
            Motions motions) {
        this.journal = journal;
        this.installation = installation;
        this.sources = sources;
        this.suspensions = suspensions;
        this.motions = motions;
    }

    @CommandHandler
    void handle(InitMultisig command) {
        List<PartyId> owners = command.owners();
        require(installation.get().multisig() == null, AlreadyExists, "The multisig is set up once, for good.");
        requireOwnerCount(owners.size());
        require(Set.copyOf(owners).size() == owners.size(), InvalidValue, "%s names a party twice.", field("owners"));
        owners.forEach(this::requireAbleToSign);
        requireThreshold(command.threshold(), owners);
        requireTiming(command.delaySeconds(), command.expirySeconds());
        journal.record(
                command.id(),
                new MultisigInitialized(owners, command.threshold(), command.delaySeconds(), command.expirySeconds()));
    }

    @CommandHandler
    void handle(AddOwner command) {
        Multisig multisig = multisig();
        requireNewcomer(command.owner());
        requireOwnerCount(multisig.owners().size() + 1);
        journal.record(command.id(), new OwnerAdded(command.owner()));
    }

    @CommandHandler
    void handle(RemoveOwner command) {
        Multisig multisig = multisig();
        PartyId leaving = multisig.seats().heldBy(command.owner()).owner();
        require(
                multisig.owners().size() > multisig.threshold(),
                ThresholdUnreachable,
                "Without %s there would be fewer owners than the threshold of %d. Lower it first.",
                leaving,
                multisig.threshold());
        journal.record(command.id(), new OwnerRemoved(leaving));
    }

    @CommandHandler
    void handle(RotateOwner command) {
        PartyId leaving = multisig().seats().heldBy(command.oldOwner()).owner();
        requireNewcomer(command.newOwner());
        journal.record(command.id(), new OwnerRotated(leaving, command.newOwner()));
    }

    @CommandHandler
    void handle(SetMultisigThreshold command) {
        requireThreshold(command.threshold(), multisig().owners());
        if (command.threshold() != multisig().threshold()) {
            journal.record(command.id(), new MultisigThresholdSet(command.threshold()));
        }
    }

    @CommandHandler
    void handle(SetMultisigTiming command) {
        Multisig multisig = multisig();
        requireTiming(command.delaySeconds(), command.expirySeconds());
        if (command.delaySeconds() != multisig.delaySeconds() || command.expirySeconds() != multisig.expirySeconds()) {
            journal.record(command.id(), new MultisigTimingSet(command.delaySeconds(), command.expirySeconds()));
        }
    }

    @Override
    public boolean holds(String relation, PartyId party, ProposalId id) {
        return multisig().isOwner(party)
                && (!relation.equals(GovernanceRelation.PROPOSER) || party.equals(motions.proposerOf(id)));
    }

    /** Reinstating takes a proposal, which a suspended owner could not approve. */
    private void requireAbleToSign(PartyId party) {
        sources.requireExists(party);
        require(!suspensions.includes(party), InvalidValue, "%s is suspended. Reinstate it first.", party);
    }

    private void requireNewcomer(PartyId party) {
        requireAbleToSign(party);
        require(!multisig().isOwner(party), AlreadyExists, "%s is an owner already.", party);
    }

    private static void requireOwnerCount(int count) {
        Limits.requireWithin(
                count, 1, MOST_OWNERS, InvalidValue, field("owners").called("The number of owners"));
    }

    private static void requireThreshold(long threshold, List<PartyId> owners) {
        Limits.requireWithin(threshold, 1, owners.size(), InvalidThreshold, "threshold");
    }

    private static void requireTiming(long delaySeconds, long expirySeconds) {
        Limits.requireWithin(expirySeconds, 2, LONGEST_EXPIRY_SECONDS, InvalidValue, "expirySeconds");
        Limits.requireWithin(delaySeconds, 1, expirySeconds - 1, InvalidValue, "delaySeconds");
    }

    private Multisig multisig() {
        return installation.get().requireMultisig();
    }
}
