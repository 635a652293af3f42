package dev.bursar.vault.catalog;

import dev.bursar.core.catalog.Product;
import dev.bursar.vault.api.RevenuePoolCommand;
import dev.bursar.vault.api.RevenuePoolEvent;
import dev.bursar.vault.api.VaultCommand;
import dev.bursar.vault.api.VaultError;
import dev.bursar.vault.api.VaultEvent;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(8)
final class VaultProduct extends Product {
    VaultProduct() {
        super(
                "vaults",
                VaultError.values(),
                RevenuePoolCommand.class,
                RevenuePoolEvent.class,
                VaultCommand.class,
                VaultEvent.class);
    }
}
