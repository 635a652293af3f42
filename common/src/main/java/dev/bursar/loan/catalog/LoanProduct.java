package dev.bursar.loan.catalog;

import dev.bursar.core.catalog.Product;
import dev.bursar.loan.api.LoanCommand;
import dev.bursar.loan.api.LoanError;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.PoolCommand;
import dev.bursar.loan.api.PoolEvent;
import dev.bursar.loan.api.ReputationCommand;
import dev.bursar.loan.api.ReputationEvent;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(6)
final class LoanProduct extends Product {
    LoanProduct() {
        super(
                "loans",
                LoanError.values(),
                PoolCommand.class,
                PoolEvent.class,
                LoanCommand.class,
                LoanEvent.class,
                ReputationCommand.class,
                ReputationEvent.class);
    }
}
