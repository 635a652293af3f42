package dev.bursar.ledger.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.TREASURER;
import static dev.bursar.party.api.PartyRelation.SELF;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Post;
import dev.bursar.core.api.SystemCommand;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

/** Money coming in, going out and changing hands, outside any contract. */
public sealed interface LedgerCommand extends Command {
    @Post(path = "/assets", who = ADMIN)
    record RegisterAsset(@GeneratedIfAbsent AssetId id, long decimals) implements LedgerCommand {}

    @Post(path = "/parties/{id}/fund", who = TREASURER)
    record Fund(
            PartyId id,
            AssetId asset,
            Amount amount,
            @Nullable String reference) implements LedgerCommand {}

    @Post(path = "/parties/{id}/withdraw", relations = SELF, whenHalted = EXIT)
    record WithdrawFunds(
            PartyId id,
            AssetId asset,
            Amount amount,
            @Nullable String reference) implements LedgerCommand {}

    @Post(path = "/parties/{id}/transfer", relations = SELF)
    record Transfer(
            PartyId id,
            PartyId to,
            AssetId asset,
            Amount amount,
            @Nullable String reference) implements LedgerCommand {}

    @Post(path = "/system/pay-from-treasury", who = ADMIN)
    record PayFromTreasury(
            PartyId to,
            AssetId asset,
            Amount amount,
            @Nullable String reference) implements LedgerCommand, SystemCommand {
        public PayFromTreasury(PartyId to, AssetId asset, Amount amount) {
            this(to, asset, amount, null);
        }
    }

    @Post(path = "/system/fund-treasury", who = TREASURER)
    record FundTreasury(
            AssetId asset, Amount amount, @Nullable String reference) implements LedgerCommand, SystemCommand {}
}
