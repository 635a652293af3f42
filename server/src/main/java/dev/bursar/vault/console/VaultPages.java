package dev.bursar.vault.console;

import dev.bursar.ledger.api.ContractId;
import dev.bursar.server.console.Block;
import dev.bursar.server.console.PageHints;
import dev.bursar.server.console.PageHints.Menu;
import dev.bursar.server.console.ProductPages;
import dev.bursar.server.present.CallerQueries;
import dev.bursar.server.present.Currency;
import dev.bursar.server.present.Fields;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultView;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(5)
final class VaultPages implements ProductPages {
    @Override
    public void describe(PageHints hints) {
        hints.menu(Menu.CONTRACTS, "vaults", "revenue-pools");
        hints.columns(VaultView.class, "id owner asset revenuePool allowedDepositor balance reserved");
    }

    @Override
    public Optional<Block> chartOf(ContractId id, Fields view, Currency currency, CallerQueries queries) {
        return id instanceof VaultId ? new BalanceChart(queries, currency).of(id.account()) : Optional.empty();
    }
}
