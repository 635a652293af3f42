package dev.bursar.governance.api;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.log.Moment;
import dev.bursar.governance.api.MultisigEvent.MultisigInitialized;
import dev.bursar.governance.api.MultisigEvent.MultisigThresholdSet;
import dev.bursar.governance.api.MultisigEvent.MultisigTimingSet;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The owners who decide in the admin's place, and how many of them it takes. */
public record Multisig(Seats seats, long threshold, Instant thresholdSetAt, long delaySeconds, long expirySeconds) {
    static Multisig after(@Nullable Multisig before, MultisigEvent event, Instant time) {
        if (event instanceof MultisigInitialized e) {
            return new Multisig(Seats.of(e.owners()), e.threshold(), time, e.delaySeconds(), e.expirySeconds());
        }
        return requireNonNull(before).after(event, time);
    }

    private Multisig after(MultisigEvent event, Instant time) {
        if (event instanceof MultisigThresholdSet e) {
            return new Multisig(seats, e.threshold(), time, delaySeconds, expirySeconds);
        }
        if (event instanceof MultisigTimingSet e) {
            return new Multisig(seats, threshold, thresholdSetAt, e.delaySeconds(), e.expirySeconds());
        }
        return new Multisig(seats.after(event), threshold, thresholdSetAt, delaySeconds, expirySeconds);
    }

    Multisig afterClockReset(Instant time) {
        return new Multisig(seats, threshold, Moment.noLaterThan(time, thresholdSetAt), delaySeconds, expirySeconds);
    }

    public List<PartyId> owners() {
        return seats.taken().stream().map(Seats.Seat::owner).toList();
    }

    public boolean isOwner(PartyId party) {
        return owners().contains(party);
    }
}
