package dev.bursar.governance.command;

import dev.bursar.core.api.SystemId;
import dev.bursar.core.command.Assembly;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import dev.bursar.governance.api.ProposalId;
import dev.bursar.governance.api.RoleId;

public final class GovernanceModule {
    private GovernanceModule() {}

    public static void addTo(Assembly assembly) {
        Journal journal = assembly.journal();
        InstallationIndex installation = assembly.get(InstallationIndex.class);
        Sources sources = assembly.get(Sources.class);
        assembly.add(new Motions(assembly.indexes()));

        assembly.addHandlers(RoleId.class, new RoleHandlers(journal, assembly.get(Roles.class)));
        assembly.addHandlers(SystemId.class, new OfficeHandlers(journal, installation));
        assembly.addHandlers(new MultisigHandlers(journal, installation, sources));
        assembly.addHandlers(
                new EmergencyHandlers(journal, installation, assembly.add(new Withdrawals(assembly.indexes()))));
        assembly.addHandlers(new ClockHandler());
        assembly.addHandlers(new HaltHandlers());
        assembly.addAggregate(Proposal.class, Proposal::new);
        assembly.addRelations(
                ProposalId.class,
                (relation, party, command) ->
                        installation.get().requireMultisig().isOwner(party));
    }
}
