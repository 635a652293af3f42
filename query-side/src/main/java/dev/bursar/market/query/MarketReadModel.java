package dev.bursar.market.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(8)
final class MarketReadModel extends ReadModel {
    static final String NAME = "markets";

    MarketReadModel() {
        super(
                NAME,
                2,
                List.of(
                        MarketRow.class,
                        MarketStateRow.class,
                        MarketPositionRow.class,
                        UserRow.class,
                        ActivityRow.class));
    }
}
