package dev.bursar.vault.api;

import static dev.bursar.vault.api.VaultError.RevenuePoolNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;

public record RevenuePoolId(String value) implements ContractId {
    @Override
    public Account account() {
        return Account.of("revenue-pool", this);
    }

    @Override
    public String source() {
        return "/revenue-pools/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return RevenuePoolNotFound;
    }
}
