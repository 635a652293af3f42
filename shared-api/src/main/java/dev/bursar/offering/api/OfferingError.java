package dev.bursar.offering.api;

import dev.bursar.core.api.ErrorCode;
import org.jspecify.annotations.Nullable;

/** The codes of offerings, and the numbers that shared codes have on their routes. */
public enum OfferingError implements ErrorCode {
    HolderBlacklisted(403, 7),
    UnauthorizedTransferAccept(403, 14),
    HolderNotWhitelisted(403, null),
    OfferingNotFound(404, 4),
    ConcentrationLimitExceeded(409, 3),
    PeriodAlreadyDeposited(409, 5),
    NoPendingClaims(409, 6),
    PaymentTokenMismatch(409, 9),
    ClaimDelayNotElapsed(409, 11),
    IssuerTransferPending(409, 12),
    NoTransferPending(409, 13),
    SupplyCapExceeded(409, 23),
    ReportingWindowClosed(409, 25),
    ClaimWindowClosed(409, 26),
    OfferingPaused(409, 31),
    SnapshotNotEnabled(409, null),
    OutdatedSnapshot(409, null),
    SharesExceedTotal(409, null),
    NothingToReclaim(409, null),
    InvalidRevenueShareBps(422, 1),
    InvalidWindow(422, 2),
    InvalidShareBps(422, 8),
    MetadataTooLarge(422, 16),
    InvalidAmount(422, 17),
    InvalidPeriodId(422, 18),
    InvalidUnits(422, null);

    private final int status;
    private final @Nullable Integer number;

    OfferingError(int status, @Nullable Integer number) {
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
