package dev.bursar.loan.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.PoolEvent.PoolDeposited;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.PoolPosition;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Dealings;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Only a lender can vouch. Shares that are worth nothing cannot be withdrawn, so they do not count. */
@Component
@Selective
@Order(3) // Ahead of the book, to tell a first deposit.
final class PoolLenders extends Dealings<PoolId> {
    private final LendingBook book;

    PoolLenders(Indexes indexes, LendingBook book) {
        super(indexes, "pool-lender", PoolId.class);
        this.book = book;
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof PoolDeposited e) {
            PoolId pool = new PoolId(stamp.sourceId());
            if (book.position(pool, e.lender()).lockedUntil() == null) {
                begin(e.lender(), pool, pool);
            }
        }
    }

    @Override
    protected Optional<String> openIn(PoolId pool, PartyId lender) {
        PoolPosition position = book.position(pool, lender);
        if (position.staked().isPositive()) {
            return Optional.of("has a vouch at stake in the pool " + pool.value());
        }
        return position.value(book.pool(pool)).isPositive()
                ? Optional.of("has shares in the pool " + pool.value())
                : Optional.empty();
    }
}
