package dev.bursar.offering.api;

import static dev.bursar.core.api.ErrorCategory.WRONG_STATE;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Status;

/** The codes of offerings, and the numbers that shared codes have on their routes. */
public enum OfferingError implements ErrorCode {
    @Status(value = 403, number = 7)
    HolderBlacklisted,
    @Status(value = 403, number = 14)
    UnauthorizedTransferAccept,
    @Status(403)
    HolderNotWhitelisted,
    @Status(value = 404, number = 4)
    OfferingNotFound,
    @Status(value = 409, number = 3, category = WRONG_STATE)
    ConcentrationLimitExceeded,
    @Status(value = 409, number = 5)
    PeriodAlreadyDeposited,
    @Status(value = 409, number = 6)
    NoPendingClaims,
    @Status(value = 409, number = 9)
    PaymentTokenMismatch,
    @Status(value = 409, number = 11)
    ClaimDelayNotElapsed,
    @Status(value = 409, number = 12, category = WRONG_STATE)
    IssuerTransferPending,
    @Status(value = 409, number = 13)
    NoTransferPending,
    @Status(value = 409, number = 23)
    SupplyCapExceeded,
    @Status(value = 409, number = 25, category = WRONG_STATE)
    ReportingWindowClosed,
    @Status(value = 409, number = 26)
    ClaimWindowClosed,
    @Status(value = 409, number = 31, category = WRONG_STATE)
    OfferingPaused,
    @Status(value = 409, category = WRONG_STATE)
    SnapshotNotEnabled,
    @Status(409)
    OutdatedSnapshot,
    @Status(409)
    SharesExceedTotal,
    @Status(409)
    NothingToReclaim,
    @Status(409)
    NotNewestDeposit,
    @Status(409)
    PeriodAlreadyClaimed,
    @Status(409)
    VoidTooLate,
    @Status(value = 422, number = 1)
    InvalidRevenueShareBps,
    @Status(value = 422, number = 2)
    InvalidWindow,
    @Status(value = 422, number = 8)
    InvalidShareBps,
    @Status(value = 422, number = 16)
    MetadataTooLarge,
    @Status(value = 422, number = 17)
    InvalidAmount,
    @Status(value = 422, number = 18)
    InvalidPeriodId,
    @Status(422)
    InvalidUnits
}
