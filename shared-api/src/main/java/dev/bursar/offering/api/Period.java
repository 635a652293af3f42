package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.ClockResets;
import dev.bursar.core.log.Moment;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import java.time.Instant;

/** One deposit, and how far its holders have claimed it. */
public record Period(long ordinal, long periodId, Amount amount, Instant depositedAt, Pot pot, Amount paid) {
    /** How many periods one claim settles at most. */
    public static final int MOST_PER_CLAIM = 50;

    public static Period of(RevenueDeposited event, Instant time) {
        return new Period(event.ordinal(), event.periodId(), event.amount(), time, event.pot(), Amount.ZERO);
    }

    /** A deposit that was stamped ahead ripens from the reset of the clock, given the position of its event. */
    public Period asMade(long position, ClockResets resets) {
        return new Period(ordinal, periodId, amount, resets.madeAt(new Moment(position, depositedAt)), pot, paid);
    }

    public Instant ripeAt(long claimDelaySeconds) {
        return depositedAt.plusSeconds(claimDelaySeconds);
    }

    public boolean isRipe(long claimDelaySeconds, Instant now) {
        return !now.isBefore(ripeAt(claimDelaySeconds));
    }

    public Settlement settle(long weight) {
        return pot.settle(ordinal, amount, weight);
    }

    public Period after(Settlement settlement) {
        return new Period(
                ordinal, periodId, amount, depositedAt, pot.after(settlement), paid.plus(settlement.payout()));
    }
}
