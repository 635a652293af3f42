package dev.bursar.privacy.catalog;

import dev.bursar.core.catalog.Product;
import dev.bursar.privacy.api.PrivacyCommand;
import dev.bursar.privacy.api.PrivacyError;
import dev.bursar.privacy.api.PrivacyEvent;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(11)
final class PrivacyProduct extends Product {
    PrivacyProduct() {
        super("privacy", PrivacyError.values(), PrivacyCommand.class, PrivacyEvent.class);
    }
}
