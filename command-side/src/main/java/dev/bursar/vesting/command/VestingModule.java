package dev.bursar.vesting.command;

import dev.bursar.core.command.Assembly;
import dev.bursar.vesting.api.VestingId;

public final class VestingModule {
    private VestingModule() {}

    public static void addTo(Assembly assembly) {
        assembly.addAggregate(VestingId.class, Vesting.class, Vesting::new);
    }
}
