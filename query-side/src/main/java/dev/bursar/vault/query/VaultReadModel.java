package dev.bursar.vault.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(9)
final class VaultReadModel extends ReadModel {
    static final String NAME = "vaults";

    VaultReadModel() {
        super(
                NAME,
                2,
                List.of(
                        RevenuePoolRow.class,
                        VaultRow.class,
                        ApiRow.class,
                        RequestRow.class,
                        VaultMetadataRow.class,
                        SellerPriceRow.class,
                        ApiUsageRow.class,
                        VaultReserveRow.class,
                        ReserveProjection.ReserveShortfallRow.class));
    }
}
