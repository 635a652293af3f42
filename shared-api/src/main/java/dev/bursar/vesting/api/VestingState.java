package dev.bursar.vesting.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.vesting.api.VestingEvent.VestingAmended;
import dev.bursar.vesting.api.VestingEvent.VestingCancelled;
import dev.bursar.vesting.api.VestingEvent.VestingClaimed;
import dev.bursar.vesting.api.VestingEvent.VestingCreated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A schedule as its events leave it.
 *
 * @param secured the most that an event has recorded as vested, which no curve can take back
 */
public record VestingState(
        VestingId id,
        PartyId grantor,
        PartyId beneficiary,
        AssetId asset,
        Curve curve,
        Amount secured,
        Amount claimed,
        @Nullable Instant cancelledAt) {
    public static VestingState of(VestingId id, VestingCreated e) {
        Curve curve = Curve.between(e.totalAmount(), e.startTime(), e.cliffTime(), e.endTime());
        return new VestingState(id, e.grantor(), e.beneficiary(), e.asset(), curve, Amount.ZERO, Amount.ZERO, null);
    }

    public VestingState after(VestingEvent event) {
        if (event instanceof VestingClaimed e) {
            Amount paid = claimed.plus(e.amount());
            return with(curve, secured.max(paid), paid, cancelledAt);
        }
        if (event instanceof VestingAmended e) {
            return with(
                    Curve.between(e.totalAmount(), e.startTime(), e.cliffTime(), e.endTime()),
                    e.vested(),
                    claimed,
                    null);
        }
        if (event instanceof VestingCancelled e) {
            return with(curve, e.vested(), claimed, e.cancelledAt());
        }
        return this;
    }

    public VestingStatus status() {
        return cancelledAt == null ? VestingStatus.Active : VestingStatus.Cancelled;
    }

    public Amount vested(Instant now) {
        return cancelledAt == null ? curve.at(now).max(secured) : secured;
    }

    public Amount claimable(Instant now) {
        return vested(now).minus(claimed);
    }

    private VestingState with(Curve curve, Amount secured, Amount claimed, @Nullable Instant cancelledAt) {
        return new VestingState(id, grantor, beneficiary, asset, curve, secured, claimed, cancelledAt);
    }
}
