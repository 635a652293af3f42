package dev.bursar.invoice.catalog;

import dev.bursar.core.catalog.Product;
import dev.bursar.invoice.api.InvoiceCommand;
import dev.bursar.invoice.api.InvoiceError;
import dev.bursar.invoice.api.InvoiceEvent;
import dev.bursar.invoice.api.KycCommand;
import dev.bursar.invoice.api.KycEvent;
import dev.bursar.invoice.api.NotificationCommand;
import dev.bursar.invoice.api.NotificationEvent;
import dev.bursar.invoice.api.PolicyCommand;
import dev.bursar.invoice.api.PolicyEvent;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(5)
final class InvoiceProduct extends Product {
    InvoiceProduct() {
        super(
                "invoices",
                InvoiceError.values(),
                KycCommand.class,
                KycEvent.class,
                InvoiceCommand.class,
                InvoiceEvent.class,
                PolicyCommand.class,
                PolicyEvent.class,
                NotificationCommand.class,
                NotificationEvent.class);
    }
}
