package dev.bursar.loan.api;

import dev.bursar.loan.api.LoanEvent.LoanCancelled;
import dev.bursar.loan.api.LoanEvent.LoanDefaulted;
import dev.bursar.loan.api.LoanEvent.LoanDisbursed;
import dev.bursar.loan.api.LoanEvent.LoanExpired;
import dev.bursar.loan.api.LoanEvent.LoanRepaid;

public enum LoanStatus {
    Pending,
    Active,
    Repaid,
    Defaulted,
    Cancelled,
    Expired;

    LoanStatus after(LoanEvent event) {
        if (event instanceof LoanDisbursed) {
            return Active;
        }
        if (event instanceof LoanRepaid) {
            return Repaid;
        }
        if (event instanceof LoanDefaulted) {
            return Defaulted;
        }
        if (event instanceof LoanCancelled) {
            return Cancelled;
        }
        return event instanceof LoanExpired ? Expired : this;
    }
}
