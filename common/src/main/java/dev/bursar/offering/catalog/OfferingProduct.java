package dev.bursar.offering.catalog;

import dev.bursar.core.catalog.Product;
import dev.bursar.offering.api.OfferingCommand;
import dev.bursar.offering.api.OfferingError;
import dev.bursar.offering.api.OfferingEvent;
import dev.bursar.offering.api.SetTestnetMode;
import dev.bursar.offering.api.TestnetModeSet;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(4)
final class OfferingProduct extends Product {
    OfferingProduct() {
        super(
                "offerings",
                OfferingError.values(),
                OfferingCommand.class,
                OfferingEvent.class,
                SetTestnetMode.class,
                TestnetModeSet.class);
    }
}
