package dev.bursar.market.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A figure that needs a missing price is null. */
public record MarketPositionView(
        PartyId party,
        List<StakeView> assets,
        @Nullable BigInteger collateralValue,
        @Nullable BigInteger debtValue,
        @Nullable Bps ratioBps,
        boolean liquidatable,
        long transactions) {

    public record StakeView(
            AssetId asset,
            Amount shares,
            Amount balance,
            Amount debt,
            BigInteger supplied,
            BigInteger withdrawn,
            BigInteger borrowed,
            BigInteger repaid) {}
}
