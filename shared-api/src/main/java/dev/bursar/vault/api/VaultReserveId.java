package dev.bursar.vault.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;

/** A vault as the keeper of its open reserves, which wait in an account of their own. */
public record VaultReserveId(String value) implements ContractId {
    public static final String KIND = "vault-reserve";

    @Override
    public Account account() {
        return Account.of(KIND, this);
    }

    @Override
    public String source() {
        return new VaultId(value).source();
    }

    @Override
    public ErrorCode notFoundCode() {
        return VaultError.VaultNotFound;
    }
}
