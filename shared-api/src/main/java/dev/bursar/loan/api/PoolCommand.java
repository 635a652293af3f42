package dev.bursar.loan.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.ANYONE;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Patch;
import dev.bursar.core.api.Post;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.loan.api.LoanResult.PoolShares;
import org.jspecify.annotations.Nullable;

public sealed interface PoolCommand extends Command {
    @Override
    PoolId id();

    @Post(path = "/pools", who = ADMIN)
    record CreatePool(
            @GeneratedIfAbsent PoolId id,
            AssetId asset,
            @Patch.Of(PoolSettings.class) @Nullable Patch settings) implements PoolCommand {}

    /** It never changes the terms of a loan that has been requested. */
    @Post(path = "/pools/{id}/configure", who = ADMIN)
    record ConfigurePool(
            PoolId id, @Patch.Of(PoolSettings.class) Patch settings) implements PoolCommand {}

    @Post(path = "/pools/{id}/deposit", who = ANYONE, result = PoolShares.class)
    record DepositToPool(PoolId id, Amount amount) implements PoolCommand {}

    @Post(path = "/pools/{id}/withdraw", who = ANYONE, whenHalted = EXIT, result = PoolShares.class)
    record WithdrawFromPool(PoolId id, Amount amount) implements PoolCommand {}

    @Post(path = "/pools/{id}/collect-reserves", who = ADMIN)
    record CollectPoolReserves(PoolId id, Amount amount) implements PoolCommand {}
}
