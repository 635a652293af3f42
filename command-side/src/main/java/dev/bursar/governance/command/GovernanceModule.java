package dev.bursar.governance.command;

import dev.bursar.core.command.Assembly;

public final class GovernanceModule {
    private GovernanceModule() {}

    public static void addTo(Assembly assembly) {
        assembly.addHandlers(new RoleHandlers(assembly.journal(), assembly.get(Roles.class)));
        assembly.addHandlers(new ClockHandler());
        assembly.addHandlers(new Brakes());
    }
}
