package dev.bursar.invoice.api;

import static dev.bursar.core.api.ErrorCategory.WRONG_STATE;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Status;

/** The codes of invoice financing, and the numbers that shared codes have on its routes. */
public enum InvoiceError implements ErrorCode {
    @Status(value = 403, number = 1100)
    Unauthorized,
    @Status(value = 403, number = 1103)
    NotAdmin,
    @Status(value = 403, number = 1503)
    NotRater,
    @Status(value = 403, number = 1600)
    BusinessNotVerified,
    @Status(403)
    InvestorNotVerified,
    @Status(value = 403, number = 1902)
    DisputeNotAuthorized,
    @Status(value = 404, number = 1000)
    InvoiceNotFound,
    @Status(404)
    BidNotFound,
    @Status(value = 404, number = 1603)
    KYCNotFound,
    @Status(value = 404, number = 1900, category = WRONG_STATE)
    DisputeNotFound,
    @Status(value = 404, number = 2000)
    NotificationNotFound,
    @Status(value = 409, number = 1001, category = WRONG_STATE)
    InvoiceNotAvailableForFunding,
    @Status(value = 409, number = 1006)
    InvoiceAlreadyDefaulted,
    @Status(value = 409, number = 1400)
    InsufficientFunds,
    @Status(value = 409, number = 1401, category = WRONG_STATE)
    InvalidStatus,
    @Status(value = 409, number = 1402)
    OperationNotAllowed,
    @Status(value = 409, number = 1406)
    MaxBidsPerInvoiceExceeded,
    @Status(value = 409, number = 1407)
    MaxInvoicesPerBusinessExceeded,
    @Status(value = 409, number = 1501, category = WRONG_STATE)
    NotFunded,
    @Status(value = 409, number = 1502, category = WRONG_STATE)
    AlreadyRated,
    @Status(value = 409, number = 1601, category = WRONG_STATE)
    KYCAlreadyPending,
    @Status(value = 409, number = 1602, category = WRONG_STATE)
    KYCAlreadyVerified,
    @Status(value = 409, number = 1604, category = WRONG_STATE)
    InvalidKYCStatus,
    @Status(value = 409, number = 1901, category = WRONG_STATE)
    DisputeAlreadyExists,
    @Status(value = 409, number = 1904, category = WRONG_STATE)
    DisputeNotUnderReview,
    @Status(value = 409, number = 1907, category = WRONG_STATE)
    DisputeActive,
    @Status(409)
    DuplicateInvoice,
    @Status(409)
    DuplicatePayment,
    @Status(value = 422, number = 1003)
    InvoiceAmountInvalid,
    @Status(value = 422, number = 1004)
    InvoiceDueDateInvalid,
    @Status(value = 422, number = 1200)
    InvalidAmount,
    @Status(value = 422, number = 1202)
    InvalidCurrency,
    @Status(value = 422, number = 1203)
    InvalidTimestamp,
    @Status(value = 422, number = 1204)
    InvalidDescription,
    @Status(value = 422, number = 1403)
    PaymentTooLow,
    @Status(value = 422, number = 1405)
    InvalidCoveragePercentage,
    @Status(value = 422, number = 1408)
    InvalidBidTtl,
    @Status(value = 422, number = 1500)
    InvalidRating,
    @Status(value = 422, number = 1800)
    InvalidTag,
    @Status(value = 422, number = 1801)
    TagLimitExceeded,
    @Status(value = 422, number = 1850)
    InvalidFeeConfiguration,
    @Status(value = 422, number = 1852)
    InvalidFeeBasisPoints,
    @Status(value = 422, number = 1905)
    InvalidDisputeReason,
    @Status(value = 422, number = 1906)
    InvalidDisputeEvidence
}
