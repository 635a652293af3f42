package dev.bursar.bank.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(16)
final class BankPayoutReadModel extends ReadModel {
    static final String NAME = "payouts";

    BankPayoutReadModel() {
        super(
                NAME,
                1,
                List.of(BankPayoutRow.class, PayoutAccountRow.class, PaymentFileRow.class, PayingAccountRow.class));
    }
}
