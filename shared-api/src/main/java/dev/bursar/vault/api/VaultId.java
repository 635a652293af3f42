package dev.bursar.vault.api;

import static dev.bursar.vault.api.VaultError.VaultNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;
import dev.bursar.ledger.api.HasSideAccount;

public record VaultId(String value) implements ContractId, HasSideAccount {
    @Override
    public ContractId side() {
        return new VaultReserveId(value);
    }

    @Override
    public Account account() {
        return Account.of("vault", this);
    }

    @Override
    public String source() {
        return "/vaults/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return VaultNotFound;
    }
}
