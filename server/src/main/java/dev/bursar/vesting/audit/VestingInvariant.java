package dev.bursar.vesting.audit;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Keyed;
import dev.bursar.core.log.Stamp;
import dev.bursar.server.audit.Invariant;
import dev.bursar.server.audit.Liabilities;
import dev.bursar.server.audit.Scratch;
import dev.bursar.vesting.api.VestingEvent;
import dev.bursar.vesting.api.VestingEvent.VestingCreated;
import dev.bursar.vesting.api.VestingId;
import dev.bursar.vesting.api.VestingState;
import dev.bursar.vesting.api.VestingStatus;
import org.springframework.stereotype.Component;

/** A schedule holds its total less what is claimed; once cancelled, what had vested less what is claimed. */
@Component
final class VestingInvariant implements Invariant {
    @Override
    public void on(Event event, Stamp stamp, Scratch scratch, Liabilities liabilities) {
        if (event instanceof VestingEvent e) {
            Keyed<VestingId, VestingState> schedules = scratch.keyed("vestings", VestingState.class);
            VestingId id = new VestingId(stamp.sourceId());
            VestingState schedule = e instanceof VestingCreated created
                    ? VestingState.of(id, created)
                    : schedules.get(id).after(e);
            schedules.put(id, schedule);

            Amount total = schedule.curve().totalAmount();
            Amount vested = schedule.vested(stamp.time());
            Amount due = schedule.status() == VestingStatus.Active ? total : vested;
            liabilities.set(id, schedule.asset(), due.minus(schedule.claimed()));
            liabilities.rule(
                    id,
                    schedule.claimed().isAtMost(vested) && vested.isAtMost(total),
                    "More is claimed than has vested, or more has vested than its total.");
        }
    }
}
