package dev.bursar.governance.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.governance.api.GovernanceError.RoleNotHeld;

import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.api.RoleCommand.GrantRole;
import dev.bursar.governance.api.RoleCommand.RenounceRole;
import dev.bursar.governance.api.RoleCommand.RevokeRole;
import dev.bursar.governance.api.RoleCommand.SetAdminRole;
import dev.bursar.governance.api.RoleEvent.RoleAdminChanged;
import dev.bursar.governance.api.RoleEvent.RoleGranted;
import dev.bursar.governance.api.RoleEvent.RoleRevoked;
import dev.bursar.governance.api.RoleId;
import dev.bursar.party.api.PartyId;
import java.util.Objects;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

@Component
final class RoleHandlers implements Relations<RoleId> {
    private final Journal journal;
    private final Roles roles;

    RoleHandlers(Journal journal, Roles roles) {
        this.journal = journal;
        this.roles = roles;
    }

    @CommandHandler
    void handle(GrantRole command, Sources sources) {
        sources.requireExists(command.party());
        if (!roles.isHeld(command.id(), command.party())) {
            journal.record(command.id(), new RoleGranted(command.id(), command.party()));
        }
    }

    @CommandHandler
    void handle(RevokeRole command, Sources sources) {
        sources.requireExists(command.party());
        revoke(command.id(), command.party());
    }

    @CommandHandler
    void handle(RenounceRole command, Caller holder) {
        revoke(command.id(), holder.party());
    }

    @CommandHandler
    void handle(SetAdminRole command) {
        RoleId previous = roles.adminRoleOf(command.id());
        if (!Objects.equals(previous, command.adminRole())) {
            journal.record(command.id(), new RoleAdminChanged(command.id(), previous, command.adminRole()));
        }
    }

    @Override
    public boolean holds(String relation, PartyId party, RoleId id) {
        RoleId adminRole = roles.adminRoleOf(id);
        return adminRole != null && roles.isHeld(adminRole, party);
    }

    private void revoke(RoleId role, PartyId party) {
        require(roles.isHeld(role, party), RoleNotHeld, "%s does not hold the role %s.", party, role);
        journal.record(role, new RoleRevoked(role, party));
    }
}
