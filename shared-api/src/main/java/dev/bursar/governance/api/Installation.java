package dev.bursar.governance.api;

import dev.bursar.governance.api.InstallationEvent.ClockAdvanced;
import dev.bursar.governance.api.InstallationEvent.SystemFrozen;
import dev.bursar.governance.api.InstallationEvent.SystemInitialized;
import dev.bursar.governance.api.InstallationEvent.SystemPaused;
import dev.bursar.governance.api.InstallationEvent.SystemUnfrozen;
import dev.bursar.governance.api.InstallationEvent.SystemUnpaused;
import dev.bursar.party.api.PartyId;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** The state of the installation as a whole. */
public record Installation(
        @Nullable PartyId admin, @Nullable Instant sandboxTime, boolean paused, boolean frozen) {
    public static final Installation NEW = new Installation(null, null, false, false);
    public static final Instant SANDBOX_START = Instant.parse("2030-01-01T00:00:00Z");

    public Installation after(InstallationEvent event) {
        if (event instanceof SystemInitialized e) {
            return new Installation(e.admin(), e.sandbox() ? SANDBOX_START : null, false, false);
        }
        return new Installation(
                admin,
                event instanceof ClockAdvanced e ? e.now() : sandboxTime,
                event instanceof SystemPaused || (paused && !(event instanceof SystemUnpaused)),
                event instanceof SystemFrozen || (frozen && !(event instanceof SystemUnfrozen)));
    }

    public boolean isSandbox() {
        return sandboxTime != null;
    }

    /** Business time: the sandbox's clock, or else the wall's, which is never let fall behind the log. */
    public Instant now(Clock wall, Instant lastEventTime) {
        if (sandboxTime != null) {
            return sandboxTime;
        }
        Instant now = wall.instant().truncatedTo(ChronoUnit.SECONDS);
        return now.isBefore(lastEventTime) ? lastEventTime : now;
    }
}
