package dev.bursar.vault.command;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Label;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolPriceSet;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.SellerPrice;
import dev.bursar.vault.api.VaultCommand.ChargeCalls;
import dev.bursar.vault.api.VaultCommand.CreateVault;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultEvent.VaultPricesAccepted;
import dev.bursar.vault.api.VaultId;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Each pool's prices, and the vaults that they hold for. */
@Component
@Selective
final class SellerPrices implements Indexer, LookAhead {
    private final Index<SellerPrice> prices;
    private final Index<Long> countsByPool;
    private final Index<Boolean> acceptingVaults;

    SellerPrices(Indexes indexes) {
        prices = indexes.index("seller-price", SellerPrice.class);
        countsByPool = indexes.index("seller-price-count", Long.class);
        acceptingVaults = indexes.index("seller-prices-accepted", Boolean.class);
    }

    @Nullable
    SellerPrice find(RevenuePoolId pool, Label apiId) {
        return prices.find(Key.of(pool, apiId));
    }

    boolean holdFor(VaultId vault) {
        return acceptingVaults.has(Key.of(vault));
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof ChargeCalls) {
            acceptingVaults.expect(Key.of(command.id()));
        } else if (command instanceof CreateVault creation) {
            countsByPool.expect(Key.of(creation.revenuePool()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof RevenuePoolPriceSet e) {
            Key key = Key.of(stamp.sourceId(), e.apiId());
            Amount price = e.price();
            if (price == null) {
                prices.remove(key);
            } else {
                prices.put(key, new SellerPrice(price, e.perCalls(), stamp.position()));
            }
            countsByPool.update(Key.of(stamp.sourceId()), 0L, count -> count + e.pricesAdded());
        } else if (event instanceof VaultPricesAccepted
                || (event instanceof VaultCreated created && countsByPool.get(Key.of(created.revenuePool()), 0L) > 0)) {
            acceptingVaults.put(Key.of(stamp.sourceId()), true);
        }
    }
}
