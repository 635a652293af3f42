package dev.bursar.hold.query;

import dev.bursar.core.api.Command;
import dev.bursar.core.query.Views;
import dev.bursar.hold.api.HoldCommand.ReleaseHold;
import dev.bursar.hold.api.HoldStatus;
import dev.bursar.operations.query.DueWork;
import java.time.Instant;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Releases expired holds. One with a shortfall would be refused each time, and must not keep the others waiting. */
@Component
final class HoldDueWork implements DueWork {
    @Override
    public Stream<Command> due(Instant now, int limit, Views views) {
        return views
                .from(HoldRow.class)
                .where(HoldRow::status)
                .is(HoldStatus.Open)
                .where(HoldRow::hasShortfall)
                .is(false)
                .where(HoldRow::expiresAt)
                .isAtMost(now)
                .first(HoldRow::expiresAt, limit)
                .stream()
                .map(row -> new ReleaseHold(row.id()));
    }
}
