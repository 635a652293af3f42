package dev.bursar.ledger.command;

import dev.bursar.core.command.Assembly;
import dev.bursar.core.command.Sources;

public final class LedgerModule {
    private LedgerModule() {}

    public static void addTo(Assembly assembly) {
        assembly.add(new Assets(assembly.indexes()));
        assembly.add(new Ledger(assembly.indexes()));
        assembly.addHandlers(new LedgerHandlers(assembly.journal(), assembly.get(Sources.class)));
    }
}
