package dev.bursar.offering.api;

import dev.bursar.core.api.ErrorCode;
import org.jspecify.annotations.Nullable;

/** The codes of offerings, and the numbers that shared codes have on their routes. */
public enum OfferingError implements ErrorCode {
    OfferingNotFound(404, 4),
    PeriodAlreadyDeposited(409, 5),
    NoPendingClaims(409, 6),
    PaymentTokenMismatch(409, 9),
    SupplyCapExceeded(409, 23),
    SharesExceedTotal(409, null),
    InvalidRevenueShareBps(422, 1),
    InvalidShareBps(422, 8),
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
