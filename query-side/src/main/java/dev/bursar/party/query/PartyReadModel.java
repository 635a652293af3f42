package dev.bursar.party.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(1)
final class PartyReadModel extends ReadModel {
    static final String NAME = "parties";

    PartyReadModel() {
        super(NAME, 1, List.of(PartyRow.class, KeyRow.class, IdentityRow.class));
    }
}
