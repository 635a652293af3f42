package dev.bursar.accounting.query;

import dev.bursar.accounting.api.ChartOfAccounts;
import dev.bursar.accounting.api.ChartSet;
import dev.bursar.core.api.SystemId;
import dev.bursar.core.query.table.Rows;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(AccountingReadModel.NAME)
final class ChartProjection {
    private final Rows rows;

    ChartProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(ChartSet event) {
        rows.put(new ChartRow(SystemId.INSTANCE, new ChartOfAccounts(event.accounts())));
    }
}
