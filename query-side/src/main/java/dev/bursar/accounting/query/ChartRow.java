package dev.bursar.accounting.query;

import dev.bursar.accounting.api.ChartOfAccounts;
import dev.bursar.core.api.SystemId;
import dev.bursar.core.query.table.Table;

@Table(name = "chart_of_accounts", key = "id")
record ChartRow(SystemId id, ChartOfAccounts chart) {}
