package dev.bursar.ledger.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerEvent.AssetRegistered;
import org.springframework.stereotype.Component;

/** The registered assets' decimals. */
@Component
@Selective
public final class Assets implements Indexer {
    private final Index<Integer> decimals;

    Assets(Indexes indexes) {
        decimals = indexes.index("asset", Integer.class);
    }

    public int decimalsOf(AssetId asset) {
        Integer found = decimals.find(Key.of(asset));
        if (found == null) {
            throw asset.notFound();
        }
        return found;
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof AssetRegistered e) {
            decimals.put(Key.of(e.id()), e.decimals());
        }
    }
}
