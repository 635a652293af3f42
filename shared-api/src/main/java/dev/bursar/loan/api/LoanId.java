package dev.bursar.loan.api;

import static dev.bursar.loan.api.LoanError.LoanNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;
import dev.bursar.ledger.api.Account;

public record LoanId(String value) implements Target {
    public static final String KIND = "loan";

    /** How a payment names the loan. Nothing is ever posted to it. */
    public Account payableAs() {
        return Account.of(KIND, this);
    }

    @Override
    public String source() {
        return "/loans/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return LoanNotFound;
    }
}
