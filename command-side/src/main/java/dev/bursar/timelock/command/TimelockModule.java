package dev.bursar.timelock.command;

import dev.bursar.core.command.Assembly;
import dev.bursar.timelock.api.TimelockId;

public final class TimelockModule {
    private TimelockModule() {}

    public static void addTo(Assembly assembly) {
        assembly.addAggregate(TimelockId.class, Timelock.class, Timelock::new);
    }
}
