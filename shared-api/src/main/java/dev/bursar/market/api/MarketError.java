package dev.bursar.market.api;

import dev.bursar.core.api.ErrorCode;
import org.jspecify.annotations.Nullable;

/** The codes of collateral markets. */
public enum MarketError implements ErrorCode {
    MarketNotFound(404),
    OperationPaused(409),
    AssetNotListed(409),
    AssetNotBorrowable(409),
    StalePrice(409),
    PriceDeviationExceeded(409),
    SupplyCapExceeded(409),
    BorrowCapExceeded(409),
    InsufficientCollateral(409),
    InsufficientCollateralRatio(409),
    InsufficientLiquidity(409),
    NoDebt(409),
    SelfLiquidation(409),
    NotLiquidatable(409),
    CollateralRemains(409),
    FlashLoanActive(409),
    NoFlashLoan(409),
    FlashLoanNotRepaid(409),
    DepositTooSmall(422);

    private final int status;

    MarketError(int status) {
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
