package dev.bursar.governance.command;

import dev.bursar.core.command.StagedEvents;
import dev.bursar.core.log.ClockGap;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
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

    /** Never before the log's last event, however far ahead that is: only a reset takes the log's time back. */
    public Instant now() {
        Instant sandboxTime = installation.get().sandboxTime();
        return sandboxTime != null ? sandboxTime : gap().later();
    }

    /** What a key's expiry is held against. A log that has run ahead must not lock out the admin who would reset it. */
    public Instant nowForKeys() {
        return installation.get().now(wall, StagedEvents.current().lastTime());
    }

    /** Present while the log is too far ahead of the wall clock for commands to run. */
    public Optional<ClockGap> fault() {
        return installation.get().isSandbox()
                ? Optional.empty()
                : Optional.of(gap()).filter(ClockGap::isTooWide);
    }

    private ClockGap gap() {
        return ClockGap.between(StagedEvents.current().lastTime(), wall);
    }
}
