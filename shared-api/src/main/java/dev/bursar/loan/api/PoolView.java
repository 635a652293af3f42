package dev.bursar.loan.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.ledger.api.AssetId;
import java.util.List;

public record PoolView(
        PoolId id,
        AssetId asset,
        PoolSettings settings,
        Amount cash,
        Amount borrowed,
        Amount reserves,
        Amount totalAssets,
        Amount totalShares,
        Bps utilizationBps,
        Bps rateBps,
        List<LoanId> defaultableLoans) {}
