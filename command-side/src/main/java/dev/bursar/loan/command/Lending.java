package dev.bursar.loan.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Stamp;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.PoolPosition;
import dev.bursar.loan.api.PoolState;
import dev.bursar.loan.api.Reputation;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** Keeps the book of pools, positions and reputations. */
@Component
final class Lending implements Indexer {
    private final LendingBook book;

    Lending(Indexes indexes) {
        book = new LendingBook(
                indexes.index("pool", PoolState.class).keyedBy(Key::of),
                indexes.index("pool-position", PoolPosition.class)
                        .keyedBy(holder -> Key.of(holder.pool(), holder.party())),
                indexes.index("reputation", Reputation.class).keyedBy(Key::of));
    }

    @Bean
    LendingBook lendingBook() {
        return book;
    }

    @Override
    public void on(Event event, Stamp stamp) {
        book.on(event, stamp);
    }
}
