package dev.bursar.bank.catalog;

import dev.bursar.bank.api.BankAccountEvent;
import dev.bursar.bank.api.BankCommand;
import dev.bursar.bank.api.BankEntryEvent;
import dev.bursar.bank.api.BankError;
import dev.bursar.bank.api.BankPayoutCommand;
import dev.bursar.bank.api.BankPayoutEvent;
import dev.bursar.bank.api.PayoutAccountEvent;
import dev.bursar.core.catalog.Product;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(13)
final class BankProduct extends Product {
    BankProduct() {
        super(
                "bank",
                BankError.values(),
                BankCommand.class,
                BankPayoutCommand.class,
                BankAccountEvent.class,
                BankEntryEvent.class,
                PayoutAccountEvent.class,
                BankPayoutEvent.class);
    }
}
