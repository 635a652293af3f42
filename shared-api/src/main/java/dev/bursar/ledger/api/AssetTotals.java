package dev.bursar.ledger.api;

import java.math.BigInteger;

public record AssetTotals(AssetId asset, BigInteger debits, BigInteger credits) {}
