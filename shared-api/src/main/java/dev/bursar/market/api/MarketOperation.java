package dev.bursar.market.api;

/** What a market can pause, each by itself. */
public enum MarketOperation {
    Supply,
    Withdraw,
    Borrow,
    Repay,
    Liquidate,
    FlashBorrow
}
