package dev.bursar.hold.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(14)
final class HoldReadModel extends ReadModel {
    static final String NAME = "holds";

    HoldReadModel() {
        super(NAME, 1, List.of(HoldRow.class));
    }
}
