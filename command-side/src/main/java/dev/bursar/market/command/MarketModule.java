package dev.bursar.market.command;

import dev.bursar.core.command.Assembly;
import dev.bursar.core.command.Sources;
import dev.bursar.core.command.index.Indexes;

public final class MarketModule {
    private MarketModule() {}

    public static void addTo(Assembly assembly) {
        Indexes indexes = assembly.indexes();
        Markets markets = assembly.add(new Markets(indexes, assembly.journal()));
        assembly.addHandlers(new MarketAdministration(markets));
        assembly.addHandlers(assembly.add(new PriceGuard(indexes)));
        assembly.addHandlers(new Supplying(markets));
        assembly.addHandlers(new Borrowing(markets));
        assembly.addHandlers(new Liquidating(markets, assembly.get(Sources.class)));
        assembly.addHandlers(assembly.add(new FlashLoans(indexes, markets)));
    }
}
