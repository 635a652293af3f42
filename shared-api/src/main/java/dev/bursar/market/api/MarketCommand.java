package dev.bursar.market.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.core.api.Who.ORACLE;
import static dev.bursar.core.api.Who.SAFETY;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Patch;
import dev.bursar.core.api.Post;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.market.api.MarketEvent.CollectedReserves;
import dev.bursar.market.api.MarketEvent.DebtChange;
import dev.bursar.market.api.MarketEvent.FlashLoan;
import dev.bursar.market.api.MarketEvent.MarketAssetListed;
import dev.bursar.market.api.MarketEvent.MarketCreated;
import dev.bursar.market.api.MarketEvent.MarketPricePosted;
import dev.bursar.market.api.MarketEvent.SupplyChange;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A result is the data of the command's own event, without its postings. */
public sealed interface MarketCommand extends Command {
    @Override
    MarketId id();

    @Post(path = "/markets", who = ADMIN, result = MarketCreated.class)
    record CreateMarket(
            @GeneratedIfAbsent MarketId id,
            @Patch.Of(MarketSettings.class) @Nullable Patch settings) implements MarketCommand {}

    /** Changes that asset's settings or, with no asset, the market's. */
    @Post(path = "/markets/{id}/configure", who = ADMIN, result = JsonNode.class)
    record ConfigureMarket(
            MarketId id,
            @Nullable AssetId asset,

            @Patch.Of({MarketSettings.class, ListingSettings.class})
            Patch settings)
            implements MarketCommand {
        public ConfigureMarket {
            settings.requireFits(asset == null ? MarketSettings.class : ListingSettings.class, "settings");
        }
    }

    @Post(path = "/markets/{id}/list-asset", who = ADMIN, result = MarketAssetListed.class)
    record ListMarketAsset(
            MarketId id,
            AssetId asset,
            @Patch.Of(ListingSettings.class) @Nullable Patch settings) implements MarketCommand {}

    @Post(path = "/markets/{id}/set-paused", who = SAFETY, result = JsonNode.class)
    record SetMarketPaused(
            MarketId id,
            MarketOperation operation,
            boolean paused,
            @Default("0") long graceSeconds) implements MarketCommand {
        public SetMarketPaused(MarketId id, MarketOperation operation, boolean paused) {
            this(id, operation, paused, 0);
        }
    }

    /** The price is that of one whole unit, in whatever unit of account the market's oracles agree on. */
    @Post(path = "/markets/{id}/post-price", who = ORACLE, result = MarketPricePosted.class)
    record PostPrice(
            MarketId id,
            AssetId asset,
            Amount price,
            @Default("Primary") PriceFeed feed) implements MarketCommand {}

    @Post(path = "/markets/{id}/supply", who = ANYONE, result = SupplyChange.class)
    record SupplyToMarket(MarketId id, AssetId asset, Amount amount) implements MarketCommand {}

    /** With no amount, the whole balance. */
    @Post(path = "/markets/{id}/withdraw", who = ANYONE, whenHalted = EXIT, result = SupplyChange.class)
    record WithdrawFromMarket(
            MarketId id, AssetId asset, @Nullable Amount amount) implements MarketCommand {}

    @Post(path = "/markets/{id}/borrow", who = ANYONE, result = DebtChange.class)
    record BorrowFromMarket(MarketId id, AssetId asset, Amount amount) implements MarketCommand {}

    /** It takes no more than the caller owes. */
    @Post(
            path = "/markets/{id}/repay",
            who = ANYONE,
            whenHalted = EXIT,
            result = DebtChange.class,
            whileSuspended = true)
    record RepayToMarket(MarketId id, AssetId asset, Amount amount) implements MarketCommand {}

    @Post(path = "/markets/{id}/liquidate", who = ANYONE, result = Liquidation.class)
    record Liquidate(MarketId id, PartyId borrower, AssetId debtAsset, AssetId collateralAsset, Amount amount)
            implements MarketCommand {}

    @Post(path = "/markets/{id}/write-off", who = ANYONE)
    record WriteOffDebt(MarketId id, PartyId borrower) implements MarketCommand {}

    /** Only in an atomic batch that goes on to flash-repay. */
    @Post(path = "/markets/{id}/flash-borrow", who = ANYONE, result = FlashLoan.class)
    record FlashBorrow(MarketId id, AssetId asset, Amount amount) implements MarketCommand {}

    @Post(path = "/markets/{id}/flash-repay", who = ANYONE, result = FlashLoan.class, whileSuspended = true)
    record FlashRepay(MarketId id, AssetId asset) implements MarketCommand {}

    @Post(path = "/markets/{id}/collect-reserves", who = ADMIN, result = CollectedReserves.class)
    record CollectMarketReserves(MarketId id, AssetId asset, Amount amount) implements MarketCommand {}
}
