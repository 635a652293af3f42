package dev.bursar.bank.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;

public record PayoutId(String value) implements ContractId {
    public static final String KIND = "payout";

    @Override
    public Account account() {
        return Account.of(KIND, this);
    }

    @Override
    public String source() {
        return "/payouts/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return BankError.PayoutNotFound;
    }

    @Override
    public boolean allowsEmergencyWithdrawal() {
        return false;
    }
}
