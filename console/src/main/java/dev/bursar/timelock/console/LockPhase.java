package dev.bursar.timelock.console;

import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.offering.api.OfferingResult.Reclaimed;
import dev.bursar.timelock.api.TimelockView;
import java.time.Instant;

/** Where a timelock stands now. Its stored status calls the first three Open. */
enum LockPhase {
    LOCKED(Tone.GOING),
    CLAIMABLE(Tone.GOOD),
    EXPIRED(Tone.WARNING),
    CLAIMED(Tone.NEUTRAL),
    RECLAIMED(Tone.NEUTRAL);
    private final Tone tone;

    LockPhase(Tone tone) {
        this.tone = tone;
    }

    static LockPhase of(TimelockView lock, Instant now) {
        return switch (lock.status()) {
            case Claimed -> CLAIMED;
            case Reclaimed -> RECLAIMED;
            case Open ->
                lock.timeBound().holdsAt(now) ? CLAIMABLE : lock.timeBound().hasLapsedAt(now) ? EXPIRED : LOCKED;
        };
    }

    Shown badge() {
        return Shown.badge(this == RECLAIMED ? "Taken back" : Words.of(name()), tone);
    }
}
