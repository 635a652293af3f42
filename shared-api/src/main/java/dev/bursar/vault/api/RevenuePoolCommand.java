package dev.bursar.vault.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.vault.api.VaultRelation.OWNER;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Post;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolCreated;
import dev.bursar.vault.api.VaultResult.PaidOut;

public sealed interface RevenuePoolCommand extends Command {
    @Override
    RevenuePoolId id();

    @Post(path = "/revenue-pools", who = ANYONE, result = RevenuePoolCreated.class)
    record CreateRevenuePool(@GeneratedIfAbsent RevenuePoolId id, AssetId asset) implements RevenuePoolCommand {}

    @Post(path = "/revenue-pools/{id}/distribute", relations = OWNER, whenHalted = EXIT, result = PaidOut.class)
    record DistributeRevenue(RevenuePoolId id, PartyId to, Amount amount) implements RevenuePoolCommand {}
}
