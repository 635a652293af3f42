package dev.bursar.governance.command;

import dev.bursar.core.command.StagedEvents;
import java.time.Clock;
import java.time.Instant;
import org.springframework.stereotype.Component;

/** The time that commands run at. It is read once per command, and is separate from the clock of Axon's own timeouts. */
@Component
public final class BusinessClock {
    private final InstallationIndex installation;

    private final Clock wall;

    BusinessClock(InstallationIndex installation, Clock wall) {
        this.installation = installation;

        this.wall = wall;
    }

    public Instant now() {
        return installation.get().now(wall, StagedEvents.current().lastTime());
    }
}
