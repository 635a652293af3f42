package dev.bursar.hold.catalog;

import dev.bursar.core.catalog.Product;
import dev.bursar.hold.api.HoldCommand;
import dev.bursar.hold.api.HoldError;
import dev.bursar.hold.api.HoldEvent;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(12)
final class HoldProduct extends Product {
    HoldProduct() {
        super("holds", HoldError.values(), HoldCommand.class, HoldEvent.class);
    }
}
