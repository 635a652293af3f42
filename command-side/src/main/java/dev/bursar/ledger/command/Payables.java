package dev.bursar.ledger.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.OpensPayable;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What each payment reference stands for. */
@Component
public final class Payables implements Indexer {
    private final Index<Account> byPosition;

    Payables(Indexes indexes) {
        byPosition = indexes.uncachedIndex("payable", Account.class);
    }

    public @Nullable Account openedAt(long position) {
        return byPosition.find(Key.of(position));
    }

    /** Has it come along with the next row that is fetched. */
    public void expect(long position) {
        byPosition.expect(Key.of(position));
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof OpensPayable e) {
            byPosition.put(Key.of(stamp.position()), e.payableAs(stamp.sourceId()));
        }
    }
}
