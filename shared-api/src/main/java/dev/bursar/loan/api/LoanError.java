package dev.bursar.loan.api;

import dev.bursar.core.api.ErrorCode;
import org.jspecify.annotations.Nullable;

/** The codes of pools and loans. */
public enum LoanError implements ErrorCode {
    PoolNotFound(404),
    LoanNotFound(404),
    DefaultPending(409),
    DepositLocked(409),
    NotEnoughCapital(409),
    UnavailableFunds(409),
    UserBanned(409),
    InsufficientReputation(409),
    LoanNotPending(409),
    RequestExpired(409),
    SelfVouch(409),
    AlreadyVouched(409),
    UnableToVouch(409),
    NotEnoughStars(409),
    ExposureCapExceeded(409),
    LoanNotActive(409),
    LoanNotOverdue(409),
    LoanNotExpired(409),
    DepositTooSmall(422),
    InvalidRepaymentAmount(422);

    private final int status;

    LoanError(int status) {
        this.status = status;
    }

    @Override
    public int status() {
        return status;
    }

    @Override
    public @Nullable Integer number() {
        return null;
    }
}
