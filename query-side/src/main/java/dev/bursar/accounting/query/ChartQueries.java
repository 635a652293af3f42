package dev.bursar.accounting.query;

import dev.bursar.accounting.api.ChartOfAccounts;
import dev.bursar.accounting.api.GetChart;
import dev.bursar.core.api.SystemId;
import dev.bursar.core.query.Views;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class ChartQueries {
    @QueryHandler
    ChartOfAccounts handle(GetChart query, Views views) {
        ChartRow row = views.find(ChartRow.class, SystemId.INSTANCE);
        return row == null ? ChartOfAccounts.EMPTY : row.chart();
    }
}
