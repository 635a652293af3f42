package dev.bursar.proof.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(13)
final class TreeReadModel extends ReadModel {
    static final String NAME = "proofs";

    TreeReadModel() {
        super(NAME, 1, List.of(SubtreeRow.class));
    }

    @Override
    public long lastLineNeeded(long head) {
        return head - head % SubtreeRow.FEWEST_LEAVES;
    }
}
