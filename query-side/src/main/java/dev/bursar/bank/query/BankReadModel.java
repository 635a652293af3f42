package dev.bursar.bank.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(15)
final class BankReadModel extends ReadModel {
    static final String NAME = "bank";

    BankReadModel() {
        super(NAME, 1, List.of(BankAccountRow.class, BankEntryRow.class, EntryPartyRow.class));
    }
}
