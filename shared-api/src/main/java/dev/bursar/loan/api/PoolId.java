package dev.bursar.loan.api;

import static dev.bursar.loan.api.LoanError.PoolNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;

public record PoolId(String value) implements ContractId {
    @Override
    public Account account() {
        return Account.of("pool", this);
    }

    @Override
    public String source() {
        return "/pools/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return PoolNotFound;
    }
}
