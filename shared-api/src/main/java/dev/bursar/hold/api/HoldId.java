package dev.bursar.hold.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;

public record HoldId(String value) implements ContractId {
    public static final String KIND = "hold";

    @Override
    public Account account() {
        return Account.of(KIND, this);
    }

    @Override
    public String source() {
        return "/holds/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return HoldError.HoldNotFound;
    }
}
