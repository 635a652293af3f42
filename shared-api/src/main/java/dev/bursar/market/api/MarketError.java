package dev.bursar.market.api;

import static dev.bursar.core.api.ErrorCategory.WRONG_STATE;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Status;

/** The codes of collateral markets. */
public enum MarketError implements ErrorCode {
    @Status(404)
    MarketNotFound,
    @Status(value = 409, category = WRONG_STATE)
    OperationPaused,
    @Status(409)
    AssetNotListed,
    @Status(409)
    AssetNotBorrowable,
    @Status(409)
    StalePrice,
    @Status(409)
    PriceDeviationExceeded,
    @Status(409)
    SupplyCapExceeded,
    @Status(409)
    BorrowCapExceeded,
    @Status(409)
    InsufficientCollateral,
    @Status(409)
    InsufficientCollateralRatio,
    @Status(409)
    InsufficientLiquidity,
    @Status(409)
    NoDebt,
    @Status(409)
    SelfLiquidation,
    @Status(409)
    NotLiquidatable,
    @Status(409)
    CollateralRemains,
    @Status(409)
    FlashLoanActive,
    @Status(409)
    NoFlashLoan,
    @Status(409)
    FlashLoanNotRepaid,
    @Status(422)
    DepositTooSmall
}
