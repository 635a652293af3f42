package dev.bursar.invoice.api;

import dev.bursar.core.api.ErrorCode;
import org.jspecify.annotations.Nullable;

/** The codes of invoice financing, and the numbers that shared codes have on its routes. */
public enum InvoiceError implements ErrorCode {
    Unauthorized(403, 1100),
    NotAdmin(403, 1103),
    NotRater(403, 1503),
    BusinessNotVerified(403, 1600),
    InvestorNotVerified(403, null),
    DisputeNotAuthorized(403, 1902),
    InvoiceNotFound(404, 1000),
    BidNotFound(404, null),
    KYCNotFound(404, 1603),
    DisputeNotFound(404, 1900),
    NotificationNotFound(404, 2000),
    InvoiceNotAvailableForFunding(409, 1001),
    InvoiceAlreadyDefaulted(409, 1006),
    InsufficientFunds(409, 1400),
    InvalidStatus(409, 1401),
    OperationNotAllowed(409, 1402),
    MaxBidsPerInvoiceExceeded(409, 1406),
    MaxInvoicesPerBusinessExceeded(409, 1407),
    NotFunded(409, 1501),
    AlreadyRated(409, 1502),
    KYCAlreadyPending(409, 1601),
    KYCAlreadyVerified(409, 1602),
    InvalidKYCStatus(409, 1604),
    DisputeAlreadyExists(409, 1901),
    DisputeNotUnderReview(409, 1904),
    DisputeActive(409, 1907),
    DuplicateInvoice(409, null),
    DuplicatePayment(409, null),
    InvoiceAmountInvalid(422, 1003),
    InvoiceDueDateInvalid(422, 1004),
    InvalidAmount(422, 1200),
    InvalidCurrency(422, 1202),
    InvalidTimestamp(422, 1203),
    InvalidDescription(422, 1204),
    PaymentTooLow(422, 1403),
    InvalidCoveragePercentage(422, 1405),
    InvalidBidTtl(422, 1408),
    InvalidRating(422, 1500),
    InvalidTag(422, 1800),
    TagLimitExceeded(422, 1801),
    InvalidFeeConfiguration(422, 1850),
    InvalidFeeBasisPoints(422, 1852),
    InvalidDisputeReason(422, 1905),
    InvalidDisputeEvidence(422, 1906);

    private final int status;
    private final @Nullable Integer number;

    InvoiceError(int status, @Nullable Integer number) {
        this.status = status;
        this.number = number;
    }

    @Override
    public int status() {
        return status;
    }

    @Override
    public @Nullable Integer number() {
        return number;
    }
}
