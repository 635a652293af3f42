package dev.bursar.governance.command;

import dev.bursar.core.command.Journal;
import java.time.Clock;
import java.time.Instant;

/** The time that commands run at. It is read once per command, and is separate from the clock of Axon's own timeouts. */
public final class BusinessClock {
    private final InstallationIndex installation;
    private final Journal journal;
    private final Clock wall;

    BusinessClock(InstallationIndex installation, Journal journal, Clock wall) {
        this.installation = installation;
        this.journal = journal;
        this.wall = wall;
    }

    public Instant now() {
        return installation.get().now(wall, journal.lastTime());
    }
}
