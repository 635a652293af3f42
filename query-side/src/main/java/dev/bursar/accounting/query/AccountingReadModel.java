package dev.bursar.accounting.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(14)
final class AccountingReadModel extends ReadModel {
    static final String NAME = "accounting";

    AccountingReadModel() {
        super(NAME, 1, List.of(ChartRow.class));
    }
}
