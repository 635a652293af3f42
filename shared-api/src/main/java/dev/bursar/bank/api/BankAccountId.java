package dev.bursar.bank.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;
import dev.bursar.ledger.api.Account;

public record BankAccountId(String value) implements Target {
    /** Minus what the bank holds. */
    public Account mirror() {
        return Account.of("bank", this);
    }

    /** Where a line waits until it is explained. */
    public Account suspense() {
        return Account.of("suspense", this);
    }

    public BankEntryId entry(long number) {
        return new BankEntryId(value + '-' + number);
    }

    @Override
    public String source() {
        return "/bank-accounts/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return BankError.BankAccountNotFound;
    }
}
