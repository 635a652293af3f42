package dev.bursar.vesting.catalog;

import dev.bursar.core.catalog.Product;
import dev.bursar.vesting.api.VestingCommand;
import dev.bursar.vesting.api.VestingError;
import dev.bursar.vesting.api.VestingEvent;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(10)
final class VestingProduct extends Product {
    VestingProduct() {
        super("vesting", VestingError.values(), VestingCommand.class, VestingEvent.class);
    }
}
