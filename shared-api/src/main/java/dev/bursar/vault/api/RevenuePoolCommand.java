package dev.bursar.vault.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.vault.api.VaultRelation.OWNER;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.Post;
import dev.bursar.core.api.Required;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolCreated;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolPriceSet;
import dev.bursar.vault.api.VaultResult.PaidOut;
import dev.bursar.vault.api.VaultResult.VaultMovement;
import org.jspecify.annotations.Nullable;

public sealed interface RevenuePoolCommand extends Command {
    @Override
    RevenuePoolId id();

    @Post(path = "/revenue-pools", who = ANYONE, result = RevenuePoolCreated.class)
    record CreateRevenuePool(@GeneratedIfAbsent RevenuePoolId id, AssetId asset) implements RevenuePoolCommand {}

    @Post(path = "/revenue-pools/{id}/distribute", relations = OWNER, whenHalted = EXIT, result = PaidOut.class)
    record DistributeRevenue(RevenuePoolId id, PartyId to, Amount amount) implements RevenuePoolCommand {}

    /** The price of every {@code perCalls} calls. With no {@code price} the API has none. */
    @Post(path = "/revenue-pools/{id}/set-price", relations = OWNER, result = RevenuePoolPriceSet.class)
    record SetSellerPrice(
            RevenuePoolId id,
            Label apiId,
            @Required @Nullable Amount price,
            @Default("1") long perCalls) implements RevenuePoolCommand {}

    @Post(path = "/revenue-pools/{id}/deposit", relations = OWNER, result = VaultMovement.class)
    record DepositToRevenuePool(RevenuePoolId id, Amount amount) implements RevenuePoolCommand {}
}
