package dev.bursar.party.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Limits;
import dev.bursar.core.command.Journal;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.command.Access;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.api.SuspensionCommand.ReinstateParty;
import dev.bursar.party.api.SuspensionCommand.SuspendParty;
import dev.bursar.party.api.SuspensionEvent;
import dev.bursar.party.api.SuspensionEvent.PartyReinstated;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

@Component
final class SuspensionHandlers {
    private final Journal journal;
    private final Suspensions suspensions;

    SuspensionHandlers(Journal journal, Suspensions suspensions) {
        this.journal = journal;
        this.suspensions = suspensions;
    }

    @CommandHandler
    void handle(SuspendParty command, Caller caller, Access access, Parties parties) {
        PartyId party = command.id();
        require(
                !access.isAdmin(party) && !access.installation().isMultisigOwner(party),
                InvalidValue,
                "%s cannot be suspended: the admin and the multisig's owners are needed to reinstate anyone.",
                party);
        if (parties.get(party).roleCount() > 0) {
            access.requireAdmin(caller, "suspend the holder of a role");
        }
        Limits.requireReason(command.reason());
        if (!suspensions.includes(party)) {
            journal.record(party, new SuspensionEvent.PartySuspended(party, command.reason()));
        }
    }

    @CommandHandler
    void handle(ReinstateParty command) {
        if (suspensions.includes(command.id())) {
            journal.record(command.id(), new PartyReinstated(command.id()));
        }
    }
}
