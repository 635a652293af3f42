package dev.bursar.market.api;

public enum PriceFeed {
    Primary,
    Fallback
}
