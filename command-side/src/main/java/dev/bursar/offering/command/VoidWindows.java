package dev.bursar.offering.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.Period;
import dev.bursar.offering.api.SettingsEvent.ClaimDelaySet;
import java.time.Instant;
import org.springframework.stereotype.Component;

/** How long the issuer has to void each deposit: an hour, or the claim delay in force when it was made. */
@Component
@Selective
final class VoidWindows implements Indexer {
    private static final long LEAST_SECONDS = 3_600;

    private final Index<Long> claimDelays;
    private final Index<Long> longerWindows;

    VoidWindows(Indexes indexes) {
        claimDelays = indexes.index("claim-delay", Long.class);
        longerWindows = indexes.uncachedIndex("void-window", Long.class);
    }

    Instant closesAt(OfferingId offering, Period period) {
        return period.depositedAt().plusSeconds(longerWindows.get(Key.of(offering, period.ordinal()), LEAST_SECONDS));
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof ClaimDelaySet e) {
            claimDelays.put(Key.of(stamp.sourceId()), e.delaySeconds());
        } else if (event instanceof RevenueDeposited e) {
            long delay = claimDelays.get(Key.of(stamp.sourceId()), 0L);
            if (delay > LEAST_SECONDS) {
                longerWindows.put(Key.of(stamp.sourceId(), e.ordinal()), delay);
            }
        }
    }
}
