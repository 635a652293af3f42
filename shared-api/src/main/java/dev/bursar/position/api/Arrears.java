package dev.bursar.position.api;

import dev.bursar.ledger.api.AssetId;
import java.math.BigInteger;

/**
 * One product's contracts that are about equally late, in one asset.
 *
 * @param bucket {@code Current}, or a range of days past due
 * @param outstanding a sum, which may pass the largest amount
 */
public record Arrears(String product, String bucket, AssetId asset, long count, BigInteger outstanding) {}
