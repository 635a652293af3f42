package dev.bursar.loan.api;

import static dev.bursar.core.api.ErrorCategory.WRONG_STATE;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Status;

/** The codes of pools and loans. */
public enum LoanError implements ErrorCode {
    @Status(404)
    PoolNotFound,
    @Status(404)
    LoanNotFound,
    @Status(value = 409, category = WRONG_STATE)
    DefaultPending,
    @Status(value = 409, category = WRONG_STATE)
    DepositLocked,
    @Status(409)
    NotEnoughCapital,
    @Status(409)
    UnavailableFunds,
    @Status(value = 409, category = WRONG_STATE)
    UserBanned,
    @Status(409)
    InsufficientReputation,
    @Status(value = 409, category = WRONG_STATE)
    LoanNotPending,
    @Status(value = 409, category = WRONG_STATE)
    RequestExpired,
    @Status(value = 409, category = WRONG_STATE)
    SelfVouch,
    @Status(value = 409, category = WRONG_STATE)
    AlreadyVouched,
    @Status(value = 409, category = WRONG_STATE)
    UnableToVouch,
    @Status(409)
    NotEnoughStars,
    @Status(409)
    ExposureCapExceeded,
    @Status(value = 409, category = WRONG_STATE)
    LoanNotActive,
    @Status(409)
    LoanNotOverdue,
    @Status(409)
    LoanNotExpired,
    @Status(422)
    DepositTooSmall,
    @Status(422)
    InvalidRepaymentAmount,
    @Status(404)
    VouchNotFound,
    @Status(value = 409, category = WRONG_STATE)
    LoanNotDefaulted
}
