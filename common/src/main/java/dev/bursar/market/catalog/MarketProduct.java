package dev.bursar.market.catalog;

import dev.bursar.core.catalog.Product;
import dev.bursar.market.api.MarketCommand;
import dev.bursar.market.api.MarketError;
import dev.bursar.market.api.MarketEvent;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(7)
final class MarketProduct extends Product {
    MarketProduct() {
        super("markets", MarketError.values(), MarketCommand.class, MarketEvent.class);
    }
}
