package dev.bursar.bank.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;

public record BankEntryId(String value) implements Target {

    @Override
    public String source() {
        return "/bank-entries/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return BankError.BankEntryNotFound;
    }
}
