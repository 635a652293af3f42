package dev.bursar.vesting.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(11)
final class VestingReadModel extends ReadModel {
    static final String NAME = "vesting";

    VestingReadModel() {
        super(NAME, 3, List.of(VestingRow.class));
    }
}
