package dev.bursar.ledger.api;

import java.util.List;

public record TrialBalance(boolean balanced, List<AssetTotals> assets) {}
