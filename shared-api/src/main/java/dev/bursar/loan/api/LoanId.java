package dev.bursar.loan.api;

import static dev.bursar.loan.api.LoanError.LoanNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;

public record LoanId(String value) implements Target {
    @Override
    public String source() {
        return "/loans/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return LoanNotFound;
    }
}
