package dev.bursar.offering.command;

import static dev.bursar.core.api.CommonError.SandboxOnly;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Stamp;
import dev.bursar.governance.command.InstallationIndex;
import dev.bursar.offering.api.SetTestnetMode;
import dev.bursar.offering.api.TestnetModeSet;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** Testnet mode, which lifts the bound on a revenue share and the concentration limit, and nothing else. */
@Component
final class Testnet implements Indexer {
    private final Index<Boolean> enabled;

    Testnet(Indexes indexes) {
        enabled = indexes.index("testnet", Boolean.class);
    }

    boolean isOn() {
        return enabled.get(Key.NONE, false);
    }

    @CommandHandler
    void handle(SetTestnetMode command, InstallationIndex installation, Journal journal) {
        require(installation.get().isSandbox(), SandboxOnly, "Only a sandbox has a testnet mode.");
        if (command.enabled() != isOn()) {
            journal.record(command.id(), new TestnetModeSet(command.enabled()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof TestnetModeSet e) {
            enabled.put(Key.NONE, e.enabled());
        }
    }
}
