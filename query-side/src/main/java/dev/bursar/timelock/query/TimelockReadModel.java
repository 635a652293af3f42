package dev.bursar.timelock.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(10)
final class TimelockReadModel extends ReadModel {
    static final String NAME = "timelocks";

    TimelockReadModel() {
        super(NAME, 3, List.of(TimelockRow.class, ClaimantRow.class));
    }
}
