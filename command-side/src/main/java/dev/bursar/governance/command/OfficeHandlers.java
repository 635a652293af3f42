package dev.bursar.governance.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.governance.api.GovernanceError.Halted;
import static dev.bursar.governance.api.GovernanceError.InvalidLiveUntil;
import static dev.bursar.governance.api.GovernanceError.InvalidPendingAccount;
import static dev.bursar.governance.api.GovernanceError.TransferExpired;
import static dev.bursar.governance.api.GovernanceError.TransferInProgress;

import dev.bursar.core.api.SystemId;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.api.Office;
import dev.bursar.governance.api.OfficeCommand.AcceptAdmin;
import dev.bursar.governance.api.OfficeCommand.CancelAdminTransfer;
import dev.bursar.governance.api.OfficeCommand.RenounceAdmin;
import dev.bursar.governance.api.OfficeCommand.TransferAdmin;
import dev.bursar.governance.api.OfficeEvent.AdminRenounced;
import dev.bursar.governance.api.OfficeEvent.AdminTransferCancelled;
import dev.bursar.governance.api.OfficeEvent.AdminTransferCompleted;
import dev.bursar.governance.api.OfficeEvent.AdminTransferInitiated;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** The admin keeps every power until its successor accepts, so a mistyped id cannot lose the office. */
@Component
final class OfficeHandlers implements Relations<SystemId> {
    private final Journal journal;
    private final InstallationIndex installation;

    OfficeHandlers(Journal journal, InstallationIndex installation) {
        this.journal = journal;
        this.installation = installation;
    }

    @CommandHandler
    void handle(TransferAdmin command, Caller admin, Sources sources, Instant now) {
        sources.requireExists(command.newAdmin());
        require(!admin.is(command.newAdmin()), InvalidValue, "%s is the admin already.", command.newAdmin());
        require(
                !command.liveUntil().isBefore(now),
                InvalidLiveUntil,
                "%s must be %s or later, but is %s.",
                field("liveUntil"),
                now,
                command.liveUntil());
        journal.record(
                command.id(), new AdminTransferInitiated(admin.party(), command.newAdmin(), command.liveUntil()));
    }

    @CommandHandler
    void handle(CancelAdminTransfer command) {
        PartyId pending = office().requireTransfer().newAdmin();
        require(
                pending.equals(command.newAdmin()),
                InvalidPendingAccount,
                "The pending transfer is to %s, not to %s.",
                pending,
                command.newAdmin());
        journal.record(command.id(), new AdminTransferCancelled(pending));
    }

    @CommandHandler
    void handle(AcceptAdmin command, Instant now) {
        Office.Transfer transfer = office().requireTransfer();
        require(transfer.isLive(now), TransferExpired, "The transfer was live until %s.", transfer.liveUntil());
        journal.record(command.id(), new AdminTransferCompleted(office().requireAdmin(), transfer.newAdmin()));
    }

    @CommandHandler
    void handle(RenounceAdmin command, Caller admin, Instant now) {
        require(
                office().liveTransfer(now) == null,
                TransferInProgress,
                "A transfer of the admin's office is live. Cancel it first.");
        require(
                !installation.get().isHalted(),
                Halted,
                "The installation is paused or frozen. Lift that first, or it might stay so for good.");
        journal.record(command.id(), new AdminRenounced(admin.party()));
    }

    @Override
    public boolean holds(String relation, PartyId party, SystemId id) {
        return party.equals(office().requireTransfer().newAdmin());
    }

    private Office office() {
        return installation.get().office();
    }
}
