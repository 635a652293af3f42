package dev.bursar.governance.command;

import dev.bursar.core.catalog.CommandCatalog;
import dev.bursar.core.command.Aggregates;
import dev.bursar.core.command.Dispatcher;
import dev.bursar.core.command.Journal;
import dev.bursar.governance.api.ProposalEvent.ProposalExecuted;
import dev.bursar.governance.api.ProposalId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Component;

/** Stages what executing a proposal would, with no regard to its approvals or its delay. Only a rehearsal may use it. */
@Component
public final class ProposalTrial {
    private final Aggregates aggregates;
    private final InstallationIndex installation;
    private final Motions motions;
    private final Dispatcher dispatcher;
    private final CommandCatalog commands;
    private final Journal journal;

    ProposalTrial(
            Aggregates aggregates,
            InstallationIndex installation,
            Motions motions,
            Dispatcher dispatcher,
            CommandCatalog commands,
            Journal journal) {
        this.aggregates = aggregates;
        this.installation = installation;
        this.motions = motions;
        this.dispatcher = dispatcher;
        this.commands = commands;
        this.journal = journal;
    }

    public void stage(ProposalId id) {
        Instant now = journal.now();
        Proposal proposal = aggregates.rootOf(id, Proposal.class);
        List<PartyId> approvals =
                proposal.tally(proposal.requireOpen(id, installation, now)).approvals();
        motions.of(id).run(id, installation.get().office().requireAdmin(), now, dispatcher, commands);
        journal.record(id, new ProposalExecuted(id, approvals, now));
    }
}
