package dev.bursar.loan.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(7)
final class LoanReadModel extends ReadModel {
    static final String NAME = "loans";

    LoanReadModel() {
        super(
                NAME,
                5,
                List.of(
                        PoolRow.class,
                        PoolStateRow.class,
                        PoolPositionRow.class,
                        FlowRow.class,
                        ReputationRow.class,
                        LoanRow.class,
                        VouchRow.class,
                        AutoPayRow.class));
    }
}
