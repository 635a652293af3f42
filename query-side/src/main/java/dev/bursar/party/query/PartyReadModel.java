package dev.bursar.party.query;

import dev.bursar.core.query.ReadModel;
import dev.bursar.core.query.table.CustomerRow;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(1)
final class PartyReadModel extends ReadModel {
    static final String NAME = "parties";

    PartyReadModel() {
        super(NAME, 3, List.of(PartyRow.class, CustomerRow.class, SeatsRow.class, KeyRow.class, IdentityRow.class));
    }
}
