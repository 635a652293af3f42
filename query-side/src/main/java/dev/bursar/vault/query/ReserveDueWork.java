package dev.bursar.vault.query;

import dev.bursar.core.api.Command;
import dev.bursar.core.query.Views;
import dev.bursar.operations.query.DueWork;
import dev.bursar.vault.api.VaultCommand.ReleaseVaultReserve;
import java.time.Instant;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Releases expired reserves. One with a shortfall would be refused each time, and must not keep the others waiting. */
@Component
final class ReserveDueWork implements DueWork {
    @Override
    public Stream<Command> due(Instant now, int limit, Views views) {
        return views
                .from(VaultReserveRow.class)
                .where(VaultReserveRow::hasShortfall)
                .is(false)
                .where(VaultReserveRow::expiresAt)
                .isAtMost(now)
                .first(VaultReserveRow::expiresAt, limit)
                .stream()
                .map(row -> new ReleaseVaultReserve(row.vault(), row.requestId()));
    }
}
