package dev.bursar.vesting.api;

import static dev.bursar.vesting.api.VestingError.VestingNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;

public record VestingId(String value) implements ContractId {
    @Override
    public Account account() {
        return Account.of("vesting", this);
    }

    @Override
    public String source() {
        return "/vestings/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return VestingNotFound;
    }
}
