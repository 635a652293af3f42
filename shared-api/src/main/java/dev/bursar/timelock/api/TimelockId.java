package dev.bursar.timelock.api;

import static dev.bursar.timelock.api.TimelockError.TimelockNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;

public record TimelockId(String value) implements ContractId {
    @Override
    public Account account() {
        return Account.of("timelock", this);
    }

    @Override
    public String source() {
        return "/timelocks/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return TimelockNotFound;
    }
}
