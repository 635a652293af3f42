package dev.bursar.ledger.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(2)
public final class LedgerReadModel extends ReadModel {
    public static final String NAME = "ledger";

    LedgerReadModel() {
        super(
                NAME,
                2,
                List.of(
                        AssetRow.class,
                        BalanceRow.class,
                        EntryRow.class,
                        ReferenceRow.class,
                        BooksRow.class,
                        ShortfallRow.class));
    }
}
