package dev.bursar.timelock.catalog;

import dev.bursar.core.catalog.Product;
import dev.bursar.timelock.api.TimelockCommand;
import dev.bursar.timelock.api.TimelockError;
import dev.bursar.timelock.api.TimelockEvent;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(9)
final class TimelockProduct extends Product {
    TimelockProduct() {
        super("timelocks", TimelockError.values(), TimelockCommand.class, TimelockEvent.class);
    }
}
