package dev.bursar.vesting.api;

import static dev.bursar.vesting.api.VestingError.VestingNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;
import dev.bursar.ledger.api.Account;

public record VestingId(String value) implements Target {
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
