package dev.bursar.loan.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Status;

/** The codes of pools and loans. */
public enum LoanError implements ErrorCode {
    @Status(404)
    PoolNotFound,
    @Status(404)
    LoanNotFound,
    @Status(409)
    DefaultPending,
    @Status(409)
    DepositLocked,
    @Status(409)
    NotEnoughCapital,
    @Status(409)
    UnavailableFunds,
    @Status(409)
    UserBanned,
    @Status(409)
    InsufficientReputation,
    @Status(409)
    LoanNotPending,
    @Status(409)
    RequestExpired,
    @Status(409)
    SelfVouch,
    @Status(409)
    AlreadyVouched,
    @Status(409)
    UnableToVouch,
    @Status(409)
    NotEnoughStars,
    @Status(409)
    ExposureCapExceeded,
    @Status(409)
    LoanNotActive,
    @Status(409)
    LoanNotOverdue,
    @Status(409)
    LoanNotExpired,
    @Status(422)
    DepositTooSmall,
    @Status(422)
    InvalidRepaymentAmount
}
