package dev.bursar.tipjar.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;

/** A contract's id gives it a route, an account and a code for when there is none. */
public record JarId(String value) implements ContractId {
    @Override
    public Account account() {
        return Account.of("jar", this);
    }

    @Override
    public String source() {
        return "/jars/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return JarError.JarNotFound;
    }
}
