package dev.bursar.vesting.console;

import dev.bursar.ledger.api.ContractId;
import dev.bursar.server.console.Block;
import dev.bursar.server.console.PageHints;
import dev.bursar.server.console.PageHints.Menu;
import dev.bursar.server.console.ProductPages;
import dev.bursar.server.present.CallerQueries;
import dev.bursar.server.present.Currency;
import dev.bursar.server.present.Fields;
import dev.bursar.vesting.api.VestingId;
import dev.bursar.vesting.api.VestingView;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(6)
final class VestingPages implements ProductPages {
    @Override
    public void describe(PageHints hints) {
        hints.menu(Menu.CONTRACTS, "vestings")
                .title("vestings", "Vesting")
                .columns(VestingView.class, "id grantor beneficiary totalAmount vested claimed endTime status");
    }

    @Override
    public Optional<Block> chartOf(ContractId id, Fields view, Currency currency, CallerQueries queries) {
        return id instanceof VestingId
                ? Optional.of(new VestingChart(queries.reader().now(), currency).of(view))
                : Optional.empty();
    }
}
