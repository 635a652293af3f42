package dev.bursar.governance.command;

import dev.bursar.core.command.Journal;
import dev.bursar.governance.api.InstallationCommand.FreezeSystem;
import dev.bursar.governance.api.InstallationCommand.PauseSystem;
import dev.bursar.governance.api.InstallationCommand.UnfreezeSystem;
import dev.bursar.governance.api.InstallationCommand.UnpauseSystem;
import dev.bursar.governance.api.InstallationEvent.SystemFrozen;
import dev.bursar.governance.api.InstallationEvent.SystemPaused;
import dev.bursar.governance.api.InstallationEvent.SystemUnfrozen;
import dev.bursar.governance.api.InstallationEvent.SystemUnpaused;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** Pause and freeze, which are independent. {@link Authority} applies them. */
@Component
final class HaltHandlers {
    @CommandHandler
    void handle(PauseSystem command, InstallationIndex installation, Journal journal) {
        installation.change(new SystemPaused(), journal);
    }

    @CommandHandler
    void handle(UnpauseSystem command, InstallationIndex installation, Journal journal) {
        installation.change(new SystemUnpaused(), journal);
    }

    @CommandHandler
    void handle(FreezeSystem command, InstallationIndex installation, Journal journal) {
        installation.change(new SystemFrozen(), journal);
    }

    @CommandHandler
    void handle(UnfreezeSystem command, InstallationIndex installation, Journal journal) {
        installation.change(new SystemUnfrozen(), journal);
    }
}
