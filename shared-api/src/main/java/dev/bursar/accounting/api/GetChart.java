package dev.bursar.accounting.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Query;
import dev.bursar.core.api.Readers;

@Get(path = "/system/chart", readers = Readers.AUDITORS_AND_TREASURERS)
public record GetChart() implements Query<ChartOfAccounts> {}
