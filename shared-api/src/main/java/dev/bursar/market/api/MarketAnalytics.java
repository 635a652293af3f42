package dev.bursar.market.api;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

public record MarketAnalytics(
        @Nullable BigInteger supplyValue, @Nullable BigInteger debtValue, long users, long transactions) {}
