package dev.bursar.accounting.api;

import java.util.List;

public record ChartOfAccounts(List<ChartAccount> accounts) {
    public static final ChartOfAccounts EMPTY = new ChartOfAccounts(List.of());
}
