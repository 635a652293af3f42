package dev.bursar.ledger.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(14)
final class CorrectionReadModel extends ReadModel {
    static final String NAME = "corrections";

    CorrectionReadModel() {
        super(NAME, 1, List.of(ReversalRow.class, DebtRow.class));
    }
}
